// Each finding here has been checked against the library's source. The comment above it says why it is real.
import { explore } from '@belay/testing'
import ky from 'ky'
import { Octokit } from 'octokit'
import { ofetch } from 'ofetch'
import OpenAI from 'openai'
import pMap from 'p-map'
import pRetry, { AbortError } from 'p-retry'
import { beforeEach, describe, expect, test } from 'vitest'
import { API, findingsOf, get, kindsOf, mockApi } from './kit.ts'

const finding = (kind, scenario) => ({ kind, scenario: expect.stringContaining(scenario) })

beforeEach(() => mockApi())

describe('ky', () => {
  test('a read is clean', () => explore(({ signal }) => ky.get(`${API}/users`, { signal }).json()))

  test('a write is clean', () => explore(({ signal }) => ky.post(`${API}/users`, { json: { id: 1 }, signal }).json()))

  test('a body that is read from the response has no time limit', async () => {
    // Only ky's own shortcuts, as in ky(url).json(), put the body under the timeout.
    expect(await findingsOf(async () => (await ky(`${API}/users`)).json())).toMatchObject([finding('hang', 'stalls')])
  })
})

describe('ofetch', () => {
  // It retries a read once, after a retryDelay of 0, and never reads Retry-After.
  const hasty = finding('retry-storm', '429')

  test('by default', async () => {
    // It has no default timeout.
    expect(await findingsOf(() => ofetch(`${API}/users`))).toMatchObject([finding('hang', 'never answered'), hasty])
  })

  test('its timeout does not cover the body', async () => {
    // The timer is cleared as soon as the headers have come.
    const task = () => ofetch(`${API}/users`, { method: 'POST', body: { id: 1 }, timeout: 3000 })
    expect(await findingsOf(task)).toMatchObject([finding('hang', 'stalls')])
  })

  test('a signal turns its timeout off', async () => {
    // The timer is set only `if (!context.options.signal && context.options.timeout)`.
    const task = ({ signal }) => ofetch(`${API}/users`, { timeout: 3000, signal })
    expect(await findingsOf(task)).toMatchObject([finding('hang', 'never answered'), hasty])
  })

  test('an abort does not end its retryDelay', async () => {
    // The wait is a bare setTimeout.
    const task = ({ signal }) => ofetch(`${API}/users`, { retry: 3, retryDelay: 2500, signal })
    expect(await findingsOf(task, { allow: ['hang'] })).toMatchObject([finding('ignored-abort', 'in wait 1')])
  })
})

describe('p-retry', () => {
  test("its README's example", async () => {
    async function run() {
      const response = await fetch(`${API}/unicorn`)
      if (response.status === 404) throw new AbortError(response.statusText)
      return response.blob()
    }
    // Neither the example nor p-retry limits an attempt.
    expect(await kindsOf(() => pRetry(run, { retries: 5 }))).toEqual(['hang'])
  })

  test('it does not know of Retry-After', async () => {
    // It sees only the error, and its first wait is 1 s.
    const task = ({ signal }) => pRetry(() => get('/unicorn', signal), { retries: 5, signal })
    expect(await findingsOf(task)).toMatchObject([finding('retry-storm', '429')])
  })

  test('with a wait that is long enough, it is clean', () =>
    explore(({ signal }) => pRetry(() => get('/unicorn', signal), { retries: 5, minTimeout: 2000, signal })))
})

describe('p-map', () => {
  const paths = ['/sites/1', '/sites/2', '/sites/3', '/sites/4']

  test('a failure leaves the other mappers running', async () => {
    // Its README gives this as the caveat of stopOnError.
    expect(await kindsOf(() => pMap(paths, (path) => get(path), { concurrency: 2 }))).toEqual(['orphan'])
  })

  test('when it waits for them all, it is clean', () =>
    explore(({ signal }) => pMap(paths, (path) => get(path, signal), { concurrency: 2, stopOnError: false, signal })))
})

describe("OpenAI's SDK", () => {
  const client = (options = {}) => new OpenAI({ baseURL: API, apiKey: 'none', ...options })
  const chat = { model: 'any', messages: [{ role: 'user' as const, content: 'Hello' }] }

  test('a read is clean', () => explore(({ signal }) => client().models.retrieve('any', { signal })))

  test('a completion may be made twice', async () => {
    // It retries every method twice, and sends a key only under an `idempotencyHeader`, which it never sets.
    expect(await kindsOf(({ signal }) => client().chat.completions.create(chat, { signal }))).toEqual([
      'repeated-write',
    ])
  })

  test('with a key, it is clean', () =>
    explore(({ signal }) =>
      client().chat.completions.create(chat, { signal, headers: { 'Idempotency-Key': crypto.randomUUID() } }),
    ))

  test('a stream has no time limit', async () => {
    const events = [...'Hi!'].map((content) => `data: ${JSON.stringify({ choices: [{ delta: { content } }] })}\n\n`)
    mockApi(() => new Response(`${events.join('')}data: [DONE]\n\n`))
    async function task({ signal }) {
      const stream = await client({ maxRetries: 0 }).chat.completions.create({ ...chat, stream: true }, { signal })
      return Array.fromAsync(stream, ({ choices }) => choices[0]?.delta.content)
    }
    // `parseResponseWithTimeout` sets no timer for a stream.
    expect(await findingsOf(task)).toMatchObject([finding('hang', 'stalls')])
  })

  test('a client that took its fetch before the exploration is refused', async () => {
    const early = client()
    await expect(explore(() => early.models.retrieve('any'))).rejects.toThrow('sent no request')
  })
})

describe('Octokit', () => {
  const repo = { owner: 'octocat', repo: 'hello' }
  const retryOnce = (_after, _options, _octokit, retries) => retries < 1
  // Clients with one id share a queue, which would carry one test's state into the next.
  const client = () =>
    new Octokit({
      baseUrl: API,
      throttle: { id: crypto.randomUUID(), onRateLimit: retryOnce, onSecondaryRateLimit: retryOnce },
    })
  // It has no timeout.
  const hang = finding('hang', 'never answered')
  // It obeys Retry-After only if the body says "secondary rate". Any other 429 is retried after 1 s.
  const hasty = finding('retry-storm', '429')

  test('paging', async () => {
    mockApi(({ searchParams, pathname }) => {
      const link = searchParams.has('page') ? '' : `<${API}${pathname}?page=2>; rel="next"`
      return Response.json([{ page: searchParams.get('page') }], { headers: { link } })
    })
    const task = () => client().paginate('GET /repos/{owner}/{repo}/issues', repo)
    expect(await findingsOf(task)).toMatchObject([hang, hasty])
  })

  test('an issue may be opened twice', async () => {
    const task = async () => (await client().rest.issues.create({ ...repo, title: 'Hello' })).data
    // Its retry plugin does not look at the method, and a network error counts as a 500.
    expect(await findingsOf(task)).toMatchObject([{ kind: 'repeated-write' }, hang, hasty])
  })

  test('a body that is cut off is a success, as a check shows', async () => {
    const task = async () => (await client().rest.repos.get(repo)).data
    const check = ({ value }) => expect(value).not.toBe('')
    // `getResponseData` catches the failure of the read, and gives an empty string.
    expect(await findingsOf(task, { check, allow: ['hang', 'retry-storm'] })).toMatchObject([
      finding('check', 'cut off'),
    ])
  })
})
