import { once } from 'node:events'
import { get } from 'node:http'
import { connect } from 'node:http2'
import { Readable } from 'node:stream'
import { currentSignal, sleep, TimeoutError } from '@belay/core'
import { belay, errorHandler } from '@belay/fastify'
import { listen, listenersOn, never, pause, range, rejection, until } from '@belay/testkit'
import compress from '@fastify/compress'
import cors from '@fastify/cors'
import multipart from '@fastify/multipart'
import websocket from '@fastify/websocket'
import fastify from 'fastify'
import { expect, test, vi } from 'vitest'
import { echoAfter, expectWhole504, GATEWAY_TIMEOUT, seenOf, stalledUpload } from './kit.js'

/** An app with Belay and then `plugins`, and the lines that it logs. */
async function appWith(options, ...plugins) {
  const lines = []
  const app = fastify({ logger: { stream: { write: (line) => lines.push(JSON.parse(line)) } } })
  if (options) await app.register(belay, options).setErrorHandler(errorHandler())
  for (const plugin of plugins) await app.register(plugin)
  return { app, lines, warnings: () => lines.filter(({ level }) => level >= 40) }
}

const start = async (app) => (await listen((await app.ready()).server)).url

test('the 504 is whole behind compress, keeps the headers of cors, and is logged with its status', async () => {
  const { app, lines, warnings } = await appWith({ timeout: 20 }, compress, cors)
  app.get('/', (_request, reply) => reply.header('cache-control', 'max-age=60') && sleep(99_000))
  const response = await fetch(await start(app), { headers: { origin: 'https://example.com' } })
  expect(response.headers.get('access-control-allow-origin')).toBe('*')
  await expectWhole504(response)
  await until(() => warnings().length)
  expect(warnings()).toMatchObject([{ level: 50, reqId: 'req-1', err: { type: 'TimeoutError' } }])
  expect(lines.find(({ res }) => res).res.statusCode).toBe(504)
})

test('a healthy response is as it is without Belay', async () => {
  const ask = async (options) => {
    const { app } = await appWith(options, compress, cors)
    app.get('/', () => pause(1).then(() => range(500)))
    app.get('/stream', () => Readable.from(['a', 'b']))
    app.get('/mine', () => Promise.reject(Object.assign(new Error('No'), { statusCode: 403 })))
    const url = await start(app)
    return Promise.all(['', 'stream', 'mine', 'missing'].map((path) => seenOf(fetch(`${url}/${path}`))))
  }
  expect(await ask({ timeout: 99_000 })).toEqual(await ask())
})

test('an upload that outlasts the deadline is ended', async () => {
  const { app } = await appWith({ timeout: 200 }, multipart)
  let outcome
  app.post('/', async (request) => {
    outcome = await rejection((await request.file()).toBuffer())
  })
  expect(await stalledUpload(await start(app))).toMatch(/^HTTP\/1.1 504 .*"status":504}$/s)
  await until(() => outcome)
})

test.each(['onRequest', 'preParsing', 'preValidation', 'preHandler'])(
  'after a 504 in %s, no later hook or handler starts',
  async (hook) => {
    const { app, warnings } = await appWith({ timeout: 20 })
    const later = vi.fn(async () => {})
    app.addHook(hook, () => sleep(99_000).catch(() => {})).addHook(hook, later)
    await expectWhole504(await fetch(await start(app.get('/', later))))
    expect([later.mock.calls, warnings()]).toEqual([[], []])
  },
)

test.each(['onRequest', 'preHandler', 'preSerialization', 'onSend'])(
  'a %s hook that fails with the deadline does no harm',
  async (hook) => {
    const { app } = await appWith({ timeout: 20 })
    const url = await start(app.addHook(hook, () => sleep(99_000)).get('/', () => ({})))
    await expectWhole504(await fetch(url))
    await expectWhole504(await fetch(url))
  },
)

test('nor does an onSend hook that goes on after it, and the stream that it held is cancelled', async () => {
  const { app } = await appWith({ timeout: 20 })
  const source = new Readable({ read: () => source.push('x') })
  app.addHook('onSend', () => sleep(99_000).catch(() => {})).get('/', () => source)
  await expectWhole504(await fetch(await start(app)))
  await until(() => source.destroyed)
})

test('a stream that is returned after the 504 is cancelled', async () => {
  const { app } = await appWith({ timeout: 20 })
  const cancel = vi.fn()
  const late = {
    node: new Readable({ read() {}, destroy: cancel }),
    web: new ReadableStream({ cancel }),
    response: new Response(new ReadableStream({ cancel })),
  }
  const url = await start(app.get('/:kind', ({ params }) => sleep(99_000).catch(() => late[params.kind])))
  for (const kind of Object.keys(late)) await expectWhole504(await fetch(`${url}/${kind}`))
  await until(() => cancel.mock.calls.length === 3)
})

test('a WebSocket outlives the deadline, and one whose hook hangs gets the 504', async () => {
  const { app } = await appWith({ timeout: 200 }, websocket)
  app.get('/', { websocket: true }, (socket) => socket.on('message', (text) => socket.send(`${text}`)))
  app.get('/hang', { websocket: true, preHandler: never }, () => {})
  const url = await start(app)
  expect(await echoAfter(300, url)).toBe('still here')
  const headers = { connection: 'upgrade', upgrade: 'websocket' }
  expect((await once(get(`${url}/hang`, { headers }), 'response'))[0].statusCode).toBe(504)
})

test('a route’s own error handler gets the error that follows a 504', async () => {
  const { app } = await appWith({ timeout: 20 })
  const own = vi.fn()
  await expectWhole504(await fetch(await start(app.get('/', { errorHandler: own }, () => sleep(99_000)))))
  await until(() => own.mock.calls.length)
  expect(own.mock.calls[0][0]).toBeInstanceOf(TimeoutError)
})

test('a scope may register it again, to shorten the deadline of its own routes', async () => {
  const { app } = await appWith({ timeout: 99_000 })
  await app.register(async (scope) => {
    await scope.register(belay, { timeout: 20 })
    scope.get('/short', never)
  })
  const url = await start(app.get('/long', () => sleep(60).then(() => 'ok')))
  expect([(await fetch(`${url}/short`)).status, (await fetch(`${url}/long`)).status]).toEqual([504, 200])
})

test('Fastify’s own register options are not taken for misspelt ones', async () => {
  const app = fastify()
  await app.register(belay, { timeout: 20, prefix: '/api', logLevel: 'warn' })
  expect((await app.get('/', never).inject('/')).statusCode).toBe(504)
})

test('app.inject works, and leaves nothing behind', async () => {
  const { signal } = new AbortController()
  const { app } = await appWith({ timeout: 99_000, signal })
  app.post('/', async (request) => [request.body, await sleep(1).then(() => currentSignal().aborted)])
  app.get('/late', { config: { belay: { timeout: 20 } } }, () => sleep(99_000))
  expect((await app.inject({ method: 'POST', url: '/', body: { a: 1 } })).json()).toEqual([{ a: 1 }, false])
  expect((await app.inject('/late')).json()).toEqual(GATEWAY_TIMEOUT)
  await until(() => listenersOn(signal) === 0)
})

test('over HTTP/2, a 504 leaves the connection’s other requests alone', async () => {
  const app = fastify({ http2: true })
  await app.register(belay).setErrorHandler(errorHandler())
  app.post('/late', { config: { belay: { timeout: 20 } } }, never).get('/', () => sleep(80).then(() => 'ok'))
  const session = connect(await start(app))
  const upload = session.request({ ':path': '/late', ':method': 'POST', 'content-type': 'application/json' })
  upload.write('{')
  const bodies = await Promise.all([upload, session.request()].map((each) => each.setEncoding('utf8').toArray()))
  session.destroy()
  expect(bodies.map((chunks) => chunks.join(''))).toEqual([JSON.stringify(GATEWAY_TIMEOUT), 'ok'])
})
