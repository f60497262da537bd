import { createServer } from 'node:http'
import { Readable } from 'node:stream'
import { currentSignal, fetchJson, shield } from '@belay/core'
import { listen, range } from '@belay/testkit'
import express5 from 'express'
import express4 from 'express4'
import { describe, expect, test } from 'vitest'
import { belay } from './index.ts'

describe.each([
  [4, express4],
  [5, express5],
])('Express %d', (_, express) => {
  const start = async (app) => (await listen(createServer(app))).url
  const fail = (message) => () => Promise.reject(new Error(message))

  test('a rejection goes to next, from a sub-app, a param callback and an error handler too', async () => {
    const app = express().use(belay())
    app.use('/sub', express().use(express.Router().get('/', fail('handler'))))
    app.param('id', fail('param')).get('/user/:id', () => {})
    app.get('/empty', () => Promise.reject())
    app.use((error, _req, _res, _next) => fail(`${error.message}, then the error handler`)())
    app.use((error, _req, res, _next) => res.send(error.message))
    const url = await start(app)
    const answers = await Promise.all(
      ['sub', 'user/1', 'empty'].map(async (path) => (await fetch(`${url}/${path}`)).text()),
    )
    expect(answers).toEqual(['handler', 'param', 'Rejected promise'].map((first) => `${first}, then the error handler`))
  })

  test('a middleware that calls next from another request’s callback does not pass on that request’s context', async () => {
    const waiting = []
    const app = express().use(belay(), (_req, _res, next) => waiting.push(next) === 2 && waiting.map((each) => each()))
    const url = await start(app.get('/', (req, res) => res.json(currentSignal() === req.belay.signal)))
    expect(await Promise.all([fetchJson(url), fetchJson(url)])).toEqual([true, true])
  })

  test('an app whose tests stub req.belay still works', async () => {
    await fetch(await start(express().use(belay())))
    const app = express().use((req, _res, next) => Object.assign(req, { belay: { fetch } }) && next())
    expect(await fetchJson(await start(app.get('/', (_req, res) => res.json(1))))).toBe(1)
  })

  test('handlers after a recovered error have the ambient signal again', async () => {
    const app = express().use(belay(), fail('first'), (_error, _req, _res, next) => next())
    expect(await fetchJson(await start(app.get('/', (_req, res) => res.json(!!currentSignal()))))).toBe(true)
  })

  test('a stream piped after the 504 is not drained', async () => {
    const source = Readable.from(range(1000).map(String))
    const app = express().use(belay({ timeout: 1 }), (req, res) =>
      req.belay.signal.addEventListener('abort', () => source.pipe(res)),
    )
    expect((await fetch(await start(app))).status).toBe(504)
    expect([source.isPaused(), source.readableEnded]).toEqual([true, false])
  })

  test('a shield that a middleware puts round the rest is respected', async () => {
    const app = express().use(belay(), (_req, _res, next) => shield(next))
    expect(await fetchJson(await start(app.get('/', (_req, res) => res.json(!currentSignal()))))).toBe(true)
  })

  test('next("route") is no failure', async () => {
    const app = express().use(belay())
    app.get('/', (_req, _res, next) => next('route'), fail('skipped'))
    expect(await fetchJson(await start(app.get('/', (_req, res) => res.json(!!currentSignal()))))).toBe(true)
  })
})

class FrozenLayer {
  handle() {}
  handleRequest() {}
}
Object.freeze(FrozenLayer.prototype)

test.each([
  ['no router', {}],
  ['no stack', { router: {} }],
  ['layers of another shape', { router: { stack: [{}] } }],
  ['plain objects for layers', { router: { stack: [{ handle() {} }] } }],
  ['frozen layers', { router: { stack: [new FrozenLayer()] } }],
  ['a router that cannot be read', Object.defineProperty({}, 'router', { get: () => JSON.parse('') })],
])('in an app with %s, the signal and the deadline still work', async (_, app) => {
  const guard = belay({ timeout: 20 })
  let signal
  const server = createServer((req, res) =>
    guard(Object.assign(req, { app }), res, () => {
      signal = currentSignal()
    }),
  )
  expect([(await fetch((await listen(server)).url)).status, signal.aborted]).toEqual([504, true])
  expect(Object.getOwnPropertySymbols(Object.prototype)).toEqual([])
})
