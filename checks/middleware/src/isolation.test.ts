// One request's end never touches another, and only its own abort is kept quiet.
import { AsyncResource } from 'node:async_hooks'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect } from 'node:http2'
import { currentSignal } from '@belay/core'
import * as onExpress from '@belay/express'
import * as onFastify from '@belay/fastify'
import { after, listen, ok, serve, until } from '@belay/testkit'
import express4 from 'express'
import express5 from 'express5'
import fastify from 'fastify'
import { describe, expect, onTestFinished, test, vi } from 'vitest'

/** Calls everyone back in the context of its first caller, as a driver that connects on first use does. */
function driver() {
  let connection
  return (callback) => {
    connection ??= new AsyncResource('connection')
    setImmediate(() => connection.runInAsyncScope(callback))
  }
}

/** Makes a request that stays open, then another, and gives the answer to the second. */
async function secondOfTwo(url, hasArrived) {
  const first = new AbortController()
  fetch(`${url}/first`, first).catch(() => {})
  await until(hasArrived)
  return (await fetch(`${url}/second`).finally(() => first.abort())).text()
}

describe.each([
  [4, express4],
  [5, express5],
])('Express %d', (_, express) => {
  const start = async (app) => (await listen(createServer(app))).url

  test('a param callback after a driver has its own request’s signal', async () => {
    const query = driver()
    const own = []
    const router = express.Router().param('name', (_req, _res, next) => query(next))
    router.param('name', (req, _res, next) => next(void own.push(currentSignal() === req.belay.signal)))
    router.get('/:name', (req, res) => req.params.name === 'second' && res.send(`${own}`))
    expect(await secondOfTwo(await start(express().use(onExpress.belay(), router)), () => own.length)).toBe('true,true')
  })

  test('belay.fetch in a driver’s callback outlives the request that opened the connection', async () => {
    const query = driver()
    const upstream = await serve(() => {}, after(100, ok))
    const app = express().use(onExpress.belay(), (req, res) =>
      query(() =>
        req.belay.fetch(upstream.url).then(
          ({ status }) => res.send(`${status}`),
          ({ name }) => res.send(name),
        ),
      ),
    )
    const url = await start(app)
    const first = new AbortController()
    fetch(url, first).catch(() => {})
    await until(() => upstream.hits.length === 1)
    const second = fetch(url)
    await until(() => upstream.hits.length === 2)
    first.abort()
    expect(await (await second).text()).toBe('200')
  })

  test('the 504 closes its connection whatever the handler has set, and a late file is no error', async () => {
    const heard = vi.fn()
    const sent = Promise.withResolvers()
    const app = express().use(onExpress.belay({ timeout: 20 }), async (req, res, next) => {
      res.set('connection', 'keep-alive')
      await once(req.belay.signal, 'abort')
      res.sendFile(import.meta.filename, (error) => sent.resolve(next(error)))
    })
    const response = await fetch(await start(app.use((error, _req, _res, _next) => heard(error))))
    await sent.promise
    await new Promise(setImmediate)
    expect([response.status, response.headers.get('connection'), heard.mock.calls]).toEqual([504, 'close', []])
  })

  test.each([
    ['its own reason', (signal) => new Error('failed', { cause: signal.reason }), false],
    ['a cancellation with no reason', () => Object.assign(new Error('canceled'), { name: 'CanceledError' }), false],
    ['the abort of another controller', () => AbortSignal.abort().reason, true],
  ])('after a disconnect, %s', async (_, errorFor, isHeard) => {
    const [arrived, handled] = [Promise.withResolvers(), Promise.withResolvers()]
    const app = express().use(onExpress.belay(), async (req, _res, next) => {
      arrived.resolve()
      await once(req.belay.signal, 'abort')
      next(errorFor(req.belay.signal))
      setImmediate(handled.resolve, false)
    })
    app.use(onExpress.errorHandler(), (_error, _req, _res, _next) => handled.resolve(true))
    const client = new AbortController()
    fetch(await start(app), { method: 'POST', signal: client.signal }).catch(() => {})
    await arrived.promise
    client.abort()
    expect(await handled.promise).toBe(isHeard)
  })
})

describe('Fastify', () => {
  function start(app) {
    onTestFinished(() => app.close())
    return app.listen({ port: 0, host: '127.0.0.1' })
  }

  test('a hook after a driver has its own request’s signal', async () => {
    const query = driver()
    const own = []
    const note = async (request) => void own.push(currentSignal() === request.belay.signal)
    const app = fastify({ forceCloseConnections: true })
    await app.register(onFastify.belay)
    app.addHook('onRequest', (_request, _reply, done) => query(done)).addHook('preValidation', note)
    const preHandler = [(_request, _reply, done) => query(done), note]
    app.get('/:name', { preHandler }, ({ params }, reply) => void (params.name === 'second' && reply.send(`${own}`)))
    expect(await secondOfTwo(await start(app), () => own.length === 2)).toBe('true,true,true,true')
  })

  test('a 504 ends an HTTP/2 upload', async () => {
    const app = fastify({ http2: true })
    await app.register(onFastify.belay, { timeout: 20 })
    const session = connect(await start(app.post('/', () => 'stored')))
    const stream = session.request({ ':path': '/', ':method': 'POST', 'content-type': 'text/plain' }).resume()
    stream.write('the start')
    const [[headers]] = await Promise.all([once(stream, 'response'), once(stream, 'close')])
    session.close()
    expect(headers[':status']).toBe(504)
  })

  test('a shutdown runs its phases in order, and leaves no signal listener', async () => {
    const listeners = process.listenerCount('SIGTERM')
    const steps = []
    const step = (name) => async () => void steps.push(name)
    const shutdown = onFastify.createShutdown({ delay: 500, onClose: step('pool') })
    const closing = Promise.withResolvers()
    const app = shutdown.manage(fastify())
    await app.register(onFastify.belay, { signal: shutdown.signal })
    app.addHook('preClose', () => step('preClose')().then(closing.resolve)).addHook('onClose', step('onClose'))
    app.get('/ready', () => `${!shutdown.stopping.aborted}`).get('/slow', () => closing.promise.then(step('request')))
    const url = await start(app)
    const over = shutdown.begin()
    expect(await (await fetch(`${url}/ready`)).text()).toBe('false')
    expect((await fetch(`${url}/slow`)).status).toBe(200)
    await over
    expect([steps, process.listenerCount('SIGTERM')]).toEqual([['preClose', 'request', 'onClose', 'pool'], listeners])
  })

  test('an app that is closed by hand leaves no signal listener either', async () => {
    const listeners = process.listenerCount('SIGTERM')
    const app = onFastify.createShutdown().manage(fastify())
    await app.ready()
    await app.close()
    expect(process.listenerCount('SIGTERM')).toBe(listeners)
  })
})
