// Plays the client of `hono-app.js` or `web-app.js`, from Node.
import { once } from 'node:events'
import { get, request, STATUS_CODES } from 'node:http'
import { pause, runCases, same, scripted, until } from './kit.js'
import { RESPONSES } from './routes.js'

const cases = {
  async 'a healthy request is never aborted, and keeps its length'({ script, ask, state }) {
    for (const method of ['GET', 'POST']) {
      const response = await ask('relay', { to: script(503, 'ok').url }, { method })
      same([await response.text(), response.headers.get('content-length')], ['ok', '2'])
      await pause(100)
      same(await state(), 'live')
    }
  },
  async 'a fetched response can be returned as it is'({ script, ask }) {
    same(await (await ask('pass', { to: script('ok').url })).text(), 'ok')
  },
  async 'a disconnect closes the upstream call'({ script, urlOf, state }) {
    const { url, hits, closed } = script('hang')
    const request = get(urlOf('relay', { to: url }), { agent: false }).on('error', () => {})
    await until(async () => (await hits()).length)
    // A local workerd does not notice a connection that is closed politely.
    request.socket.resetAndDestroy()
    await closed()
    same(await state(), 'AbortError')
  },
  async 'the deadline answers 504'({ ask, state }) {
    same([(await ask('late')).status, await state()], [504, 'TimeoutError'])
  },
  async 'an upstream failure is a 502'({ script, ask }) {
    same((await ask('relay', { to: script('reset').url })).status, 502)
  },
  async 'a stream outlives the deadline, and its end is no abort'({ ask, state }) {
    same(await (await ask('stream', { ticks: 10 })).text(), '..........')
    await pause(100)
    same(await state(), 'live')
  },
  async 'a disconnect stops a stream'({ ask, state }) {
    const reader = (await ask('stream', { ticks: 400 })).body.getReader()
    await reader.read()
    await reader.cancel()
    await until(async () => (await state()) === 'AbortError')
  },
  async 'a stream in answer to HEAD is cancelled'({ ask, state, runtime }) {
    if (runtime === 'workerd') return 'a Worker ends with its response'
    await ask('endless', {}, { method: 'HEAD' })
    await until(async () => (await state()) === 'cancelled')
  },
  async 'a stream that comes after the 504 is cancelled'({ ask, state, runtime }) {
    if (runtime === 'workerd') return 'a Worker ends with its response'
    same((await ask('late-stream')).status, 504)
    await until(async () => (await state()) === 'cancelled')
  },
  async 'an upload that is still arriving at the 504 is ended'({ urlOf, state, runtime }) {
    if (runtime === 'workerd') return 'a Worker ends with its response'
    if (runtime === 'Deno') return 'Deno gives no way to end a body that is being read'
    const upload = request(urlOf('upload'), { method: 'POST', headers: { 'content-length': 999 } }).on(
      'error',
      () => {},
    )
    upload.write('some')
    try {
      same((await once(upload, 'response'))[0].statusCode, 504)
      await until(async () => (await state()) === 'ended')
    } finally {
      upload.destroy()
    }
  },
  async 'a response goes out as it does without Belay'(context) {
    await compare(context, Object.keys(RESPONSES))
  },
}

const webCases = {
  async 'a handler gets the runtime’s other arguments, and the ambient signal'({ ask }) {
    same(await (await ask('arguments')).json(), ['object', true])
  },
}

const PLACES = ['outside', 'inside']

const honoCases = {
  async 'so does one from Hono’s helpers, and one behind cors, compress and etag'(context) {
    const own = ['c.text', 'c.json', 'c.html', 'streamSSE', 'streamText']
    await compare(context, own)
    for (const neighbours of PLACES)
      await compare(context, [...own, 'text', 'long text', 'stream', 'file'], { neighbours })
  },
  async 'etag still answers 304'({ ask }) {
    for (const neighbours of PLACES) {
      const query = { neighbours, name: 'c.json' }
      const headers = { 'if-none-match': (await ask('response', query)).headers.get('etag') }
      same((await ask('response', query, { headers })).status, 304)
    }
  },
  async 'the 504 is whole behind them, and keeps the headers of cors'({ ask, runtime }) {
    if (runtime === 'workerd') return 'Workers compress by themselves, and compress would do it twice'
    for (const neighbours of PLACES) {
      const response = await ask('late', { neighbours })
      const headers = ['cache-control', 'access-control-allow-origin', 'etag'].map((name) => response.headers.get(name))
      same([(await response.json()).status, ...headers], [504, 'no-store', '*', null])
    }
  },
  async 'a streaming helper is cancelled by a disconnect, by HEAD and after the 504'({ ask, state, runtime }) {
    if (runtime === 'workerd') return 'a Worker ends with its response'
    const cancelled = () => until(async () => (await state()) === 'cancelled')
    for (const helper of ['stream', 'streamText', 'streamSSE']) {
      await (await ask('endless', { helper })).body.cancel()
      await cancelled()
      await ask('endless', { helper }, { method: 'HEAD' })
      await cancelled()
      same((await ask('late-stream', { helper, neighbours: 'outside' })).status, 504)
      await cancelled()
    }
  },
  async 'no handler starts after the 504'({ ask, state, runtime }) {
    if (runtime === 'workerd') return 'a Worker ends with its response'
    same((await ask('late-next')).status, 504)
    await until(async () => (await state('late-next')) === 'over')
    same(await state(), 'unknown')
  },
}

/** Asks for each named response with Belay and without, whole, as HEAD and for a range, and compares what comes. */
async function compare({ ask }, names, query) {
  const see = async (pending) => {
    const response = await pending
    const { date, 'transfer-encoding': framing, ...headers } = Object.fromEntries(response.headers)
    const body = await response.text()
    const { status } = response
    // Bun leaves the default text out of some streamed responses, at random.
    const statusText = response.statusText || STATUS_CODES[status]
    return {
      status,
      statusText,
      ...headers,
      cookies: response.headers.getSetCookie(),
      size: body.length,
      start: body.slice(0, 20),
    }
  }
  const differences = []
  for (const name of names) {
    for (const init of [{}, { method: 'HEAD' }, { headers: { range: 'bytes=1-2' } }]) {
      const seen = (more) => see(ask('response', { ...query, ...more, name }, { ...init, redirect: 'manual' }))
      const [plain, guarded] = [await seen({ plain: true }), await seen()]
      // A whole body that the runtime would have sent in chunks may gain its length.
      if (!plain['content-length'] && (query || !/stream/.test(name))) delete guarded['content-length']
      for (const key of Object.keys({ ...plain, ...guarded })) {
        if (`${plain[key]}` === `${guarded[key]}`) continue
        differences.push(
          `${name} ${JSON.stringify({ ...query, ...init })}: ${key} ${plain[key]} became ${guarded[key]}`,
        )
      }
    }
  }
  if (differences.length > 0) throw new Error(differences.join('\n'))
}

export function runAdapter(adapter, runtime, server, upstream) {
  let id = 0
  const urlOf = (path, query) => `${server}/${path}?${new URLSearchParams({ id: ++id, ...query })}`
  return runCases(
    { ...cases, ...(adapter === 'hono' ? honoCases : webCases) },
    {
      runtime,
      urlOf,
      script: (...answers) => scripted(upstream, ...answers),
      ask: (path, query, init) => fetch(urlOf(path, query), init),
      state: async (of = id) => (await fetch(`${server}/state/${of}`)).text(),
    },
  )
}
