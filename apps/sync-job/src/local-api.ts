import { randomUUID } from 'node:crypto'
import { createServer, type IncomingMessage } from 'node:http'
import { text } from 'node:stream/consumers'
import { listen } from '@belay/testkit'
import type { Store } from './store.ts'
import { countIn, type Item, SECRET, type Upstream } from './upstream.ts'

const REQUESTS_A_SECOND = 400
/** A token ends after this many seconds, or sooner and without notice after `TOKEN_USES` requests. */
const TOKEN_SECONDS = 2
const TOKEN_USES = 500

type Answer = [status: number, body?: unknown, headers?: Record<string, string>]

/** An API that pages its records, expires its tokens, has a quota that it does not announce, and fails one request in ten. */
export async function startLocalApi(records: Item[], store: Store, random = Math.random): Promise<Upstream> {
  const tally: Upstream['tally'] = new Map()
  const tokens = new Map<string | undefined, { endsAt: number; uses: number }>()
  let quota = { resetAt: 0, used: 0 }

  function signIn(secret: string): Answer {
    if (secret !== SECRET) return [403]
    const token = randomUUID()
    tokens.set(`Bearer ${token}`, { endsAt: Date.now() + TOKEN_SECONDS * 1000, uses: 0 })
    return [200, { access_token: token, expires_in: TOKEN_SECONDS }]
  }

  function list(query: URLSearchParams): Answer {
    const [page, limit] = [Number(query.get('_page')), Number(query.get('_limit'))]
    const link = page * limit < records.length ? `<?_page=${page + 1}&_limit=${limit}>; rel="next"` : ''
    return [200, records.slice((page - 1) * limit, page * limit), { link }]
  }

  function copy(record: Item, key: unknown): Answer {
    store.add(record, key)
    return [201, record]
  }

  function route({ url = '', headers }: IncomingMessage, body: string): Answer {
    const { pathname, searchParams } = new URL(url, 'http://127.0.0.1')
    if (pathname === '/token') return signIn(JSON.parse(body).secret)
    const token = tokens.get(headers.authorization)
    if (!token || Date.now() > token.endsAt || ++token.uses > TOKEN_USES) return [401]
    if (pathname === '/records') return list(searchParams)
    return pathname === '/copies' ? copy(JSON.parse(body), headers['idempotency-key']) : [404]
  }

  /** Nothing, to cut the connection. That comes after the work is done, when a careless retry would do it twice. */
  function answer(request: IncomingMessage, body: string): Answer | undefined {
    if (Date.now() >= quota.resetAt) quota = { resetAt: Date.now() + 1000, used: 0 }
    if (++quota.used > REQUESTS_A_SECOND) return [429]
    const luck = random()
    if (luck < 0.05) return [503]
    const result = route(request, body)
    return luck < 0.1 ? undefined : result
  }

  const server = createServer(async (request, response) => {
    const [status, body, headers] = await text(request)
      .then((body) => answer(request, body) ?? [])
      .catch((): Answer => [400])
    countIn(tally, String(status ?? 'reset'))
    if (status) response.writeHead(status, headers).end(JSON.stringify(body))
    else request.socket.resetAndDestroy()
  })
  return { url: (await listen(server, store.port)).url, copies: store.copies, tally }
}
