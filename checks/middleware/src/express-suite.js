import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { currentSignal, DisconnectError, sleep, TimeoutError } from '@belay/core'
import { belay, errorHandler } from '@belay/express'
import { drip, hang, listen, listenersOn, never, ok, pause, range, serve, until } from '@belay/testkit'
import serverlessExpress from '@codegenie/serverless-express'
import compression from 'compression'
import session from 'express-session'
import expressWs from 'express-ws'
import { createProxyMiddleware } from 'http-proxy-middleware'
import multer from 'multer'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { echoAfter, expectWhole504, GATEWAY_TIMEOUT, seenOf, stalledUpload } from './kit.js'

const start = async (app) => (await listen(createServer(app))).url
const nothing = (_req, _res, next) => next()
const quiet = () => errorHandler({ onError() {} })

/** A store that takes its time, as one across a network does. `express-session` holds a response's last byte for it. */
function slowSession() {
  const store = new session.MemoryStore()
  const { set } = store
  store.set = (...args) => void setTimeout(() => set.apply(store, args), 30)
  return session({ store, secret: 'test', resave: false, saveUninitialized: true })
}

function holdersOfTheResponse(express) {
  const neighbours = {
    'express-session': () => [slowSession()],
    compression: () => [compression({ threshold: 0 })],
    both: () => [compression({ threshold: 0 }), slowSession()],
    'both, the other way round': () => [slowSession(), compression({ threshold: 0 })],
  }
  const stacks = Object.entries(neighbours).flatMap(([name, make]) => [
    [`${name} before belay`, (guard) => [...make(), guard]],
    [`${name} after belay`, (guard) => [guard, ...make()]],
  ])
  const handlers = {
    'never answers': never,
    'fails with the abort': () => sleep(99_000),
    'fails with an error of its own': () => sleep(99_000).catch(() => Promise.reject(new Error('mine'))),
    'answers at the abort': (_req, res) => sleep(99_000).catch(() => res.status(200).cookie('a', '1').json('late')),
    'calls next at the abort': (_req, _res, next) => sleep(99_000).catch(() => next()),
  }

  describe.each(stacks)('%s', (_, stack) => {
    test.each(Object.entries(handlers))('the 504 is whole when the handler %s', async (_, handler) => {
      const later = vi.fn()
      const prepare = (_req, res, next) => {
        res.statusMessage = 'Fine'
        res.set({ 'cache-control': 'max-age=60', 'content-length': '3' })
        next()
      }
      const app = express().use(stack(belay({ timeout: 20 })), prepare, handler, later, quiet())
      await expectWhole504(await fetch(await start(app)))
      expect(later).not.toHaveBeenCalled()
    })

    test('a healthy response is as it is without Belay, and its request is never aborted', async () => {
      const signals = []
      const ask = async (guard) => {
        const app = express().use(stack(guard), async (req, res) => {
          signals.push(req.belay?.signal)
          await pause(1)
          res.json(range(500))
        })
        const seen = await seenOf(fetch(await start(app)))
        return { ...seen, headers: seen.headers.map(([name, value]) => [name, name === 'set-cookie' || value]) }
      }
      expect(await ask(belay({ timeout: 99_000 }))).toEqual(await ask(nothing))
      expect(signals[0].aborted).toBe(false)
    })
  })

  test.each([
    ['piped before', (source, res) => source.pipe(res)],
    ['piped after', (source, res) => sleep(99_000).catch(() => source.pipe(res).write('x'))],
    ['in a pipeline before', (source, res) => pipeline(source, res)],
  ])('a stream that is %s the 504 is destroyed', async (_, send) => {
    for (const neighbour of [nothing, compression({ threshold: 0 })]) {
      const source = new Readable({ read() {} })
      const app = express().use(neighbour, belay({ timeout: 20 }), (_req, res) => send(source, res), quiet())
      await expectWhole504(await fetch(await start(app)))
      await until(() => source.destroyed)
    }
  })
}

function uploads(express) {
  function appWith(options, handler) {
    const dest = mkdtempSync(join(tmpdir(), 'belay-upload-'))
    onTestFinished(() => rmSync(dest, { recursive: true }))
    return { dest, app: express().use(belay(options), multer({ dest }).single('file'), handler, quiet()) }
  }

  test.each([
    [504, () => ({ timeout: 300 })],
    [503, () => ({ signal: AbortSignal.abort() })],
  ])('an upload that is answered with %d is ended, and its file is removed', async (status, options) => {
    const handler = vi.fn()
    const { app, dest } = appWith(options(), handler)
    const answer = stalledUpload(await start(app))
    await until(() => readdirSync(dest).length === 1)
    expect(await answer).toMatch(new RegExp(`^HTTP/1.1 ${status} .*"status":${status}}$`, 's'))
    await until(() => readdirSync(dest).length === 0)
    expect(handler).not.toHaveBeenCalled()
  })

  test('the handler of a whole upload has its own ambient signal', async () => {
    const { app } = appWith({ cancelOnDisconnect: true }, (req, res) =>
      res.json([req.file.size, currentSignal() === req.belay.signal]),
    )
    const body = new FormData()
    body.set('file', new Blob([new Uint8Array(300_000)]))
    const url = await start(app)
    const answers = await Promise.all(range(3).map(async () => (await fetch(url, { method: 'POST', body })).json()))
    expect(answers).toEqual(Array(3).fill([300_000, true]))
  })
}

function proxies(express) {
  async function proxyTo(answer, options, proxyOptions) {
    const upstream = await serve(answer)
    const proxy = createProxyMiddleware({ target: upstream.url, ...proxyOptions })
    return { hits: upstream.hits, url: await start(express().use(belay(options), proxy, quiet())) }
  }

  test('a body goes through in each direction, and nothing is left', async () => {
    const { signal } = new AbortController()
    const { url, hits } = await proxyTo(ok, { timeout: 99_000, signal })
    expect([await (await fetch(url, { method: 'POST', body: 'row' })).text(), `${hits[0].body}`]).toEqual(['ok', 'row'])
    await until(() => listenersOn(signal) === 0)
  })

  test.each([{}, { method: 'POST', body: 'row' }])('the 504 closes the proxied request, with %j', async (init) => {
    const { url, hits } = await proxyTo(hang, { timeout: 300 })
    await expectWhole504(await fetch(url, init))
    await until(() => hits[0].cut)
  })

  test('a proxied stream outlives the deadline', async () => {
    const { url } = await proxyTo(drip(10, 50), { timeout: 400 })
    expect(await (await fetch(url)).text()).toBe('.'.repeat(10))
  })
}

function serverless(express) {
  const event = { version: '2.0', rawPath: '/', headers: {}, requestContext: { http: { method: 'GET', path: '/' } } }
  const invoke = (app) => serverlessExpress({ app, logSettings: { level: 'none' } })(event, {})

  test('an invocation leaves no link, timer or context behind', async () => {
    const [set, clear] = [vi.spyOn(globalThis, 'setTimeout'), vi.spyOn(globalThis, 'clearTimeout')]
    const { signal } = new AbortController()
    let afterwards
    const app = express().use(belay({ timeout: 99_000, signal }), async (req, res) => {
      await pause(1)
      afterwards = pause(50).then(currentSignal)
      res.json(currentSignal() === req.belay.signal)
    })
    expect(await invoke(app)).toMatchObject({ statusCode: 200, body: 'true' })
    expect([listenersOn(signal), await afterwards]).toEqual([0, undefined])
    const deadline = set.mock.results[set.mock.calls.findIndex(([, ms]) => ms > 90_000)].value
    expect(clear.mock.calls.flat()).toContain(deadline)
  })

  test.each([
    ['never answers', never],
    ['fails', () => sleep(99_000)],
    ['answers late', (req, res) => req.belay.signal.addEventListener('abort', () => res.status(200).json('late'))],
  ])('the deadline gives a 504 when the handler %s', async (_, handler) => {
    const { signal } = new AbortController()
    const { statusCode, body } = await invoke(express().use(belay({ timeout: 20, signal }), handler, quiet()))
    expect([statusCode, JSON.parse(body), listenersOn(signal)]).toEqual([504, GATEWAY_TIMEOUT, 0])
  })

  test('an upstream failure gives a 502', async () => {
    const upstream = await serve((res) => res.writeHead(401).end())
    const handler = (req) => req.belay.fetch(upstream.url, { belay: { throwOnError: true } })
    expect((await invoke(express().use(belay(), handler, quiet()))).statusCode).toBe(502)
  })
}

/** A router on a plain `node:http` server: its requests have no `app`, and its responses none of Express's methods. */
function bareRouter(express) {
  async function startRouter(options, handler) {
    const errors = []
    const router = express
      .Router()
      .use(belay(options), handler, errorHandler({ onError: (error) => errors.push(error) }))
    return { errors, url: await start((req, res) => router(req, res, (error) => res.end(`${error}`))) }
  }

  test('a handler has its signal', async () => {
    const { url } = await startRouter({}, (req, res) => res.end(`${currentSignal() === req.belay.signal}`))
    expect(await (await fetch(url)).text()).toBe('true')
  })

  test('the deadline gives a 504, and the rejection is handled', async () => {
    const { url, errors } = await startRouter({ timeout: 20 }, () => sleep(99_000))
    await expectWhole504(await fetch(url))
    await until(() => errors.length)
    expect(errors).toEqual([expect.any(TimeoutError)])
  })

  test('a disconnect is quiet', async () => {
    let signal
    const { url, errors } = await startRouter({}, (req) => {
      signal = req.belay.signal
      return sleep(99_000)
    })
    const client = new AbortController()
    fetch(url, { signal: client.signal }).catch(() => {})
    await until(() => signal)
    client.abort()
    await until(() => signal.aborted)
    expect([signal.reason, errors]).toEqual([expect.any(DisconnectError), []])
  })
}

export function expressSuite(express) {
  describe('middleware that holds the response', () => holdersOfTheResponse(express))
  describe('multer', () => uploads(express))
  describe('http-proxy-middleware', () => proxies(express))
  describe('serverless-express', () => serverless(express))
  describe('a bare Router', () => bareRouter(express))

  test('a WebSocket of express-ws outlives the deadline', async () => {
    const app = express()
    const server = createServer(app)
    expressWs(app, server, { leaveRouterUntouched: true })
    app.use(belay({ timeout: 20 })).ws('/', (socket) => socket.on('message', (text) => socket.send(text)))
    expect(await echoAfter(100, (await listen(server)).url)).toBe('still here')
  })
}
