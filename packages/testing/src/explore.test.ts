import { execFile } from 'node:child_process'
import { pbkdf2 } from 'node:crypto'
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { connect, createServer } from 'node:net'
import { promisify } from 'node:util'
import { all, createFetch, describeError, fetchJson, install, withTimeout } from '@belay/core'
import * as onExpress from '@belay/express'
import * as onHono from '@belay/hono'
import { after, json, listen, pause, range, rejection, serve } from '@belay/testkit'
import express from 'express'
import { Hono } from 'hono'
import { delay, HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import supertest from 'supertest'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { explore, faulty } from './index.ts'
import { careful, findingsOf, kindsOf, openShop, SHOP } from './shop.test-kit.ts'

const plain = (url) => fetch(url).then(async (response) => [response.status, await response.text()])

describe('it works over', () => {
  test('MSW handlers', async () => {
    const server = setupServer(
      http.get('http://127.0.0.1:9999/:id', () => delay(2).then(() => HttpResponse.json({ price: 1 }))),
    )
    server.listen()
    onTestFinished(() => server.close())
    expect([
      await kindsOf(() => plain('http://127.0.0.1:9999/1')),
      await kindsOf(() => fetchJson('http://127.0.0.1:9999/1')),
    ]).toEqual([['hang'], []])
  })

  test('a server on loopback, whose own timers stay real', async () => {
    const { url } = await serve(after(5, json(1)))
    expect([await kindsOf(() => plain(url)), await kindsOf(() => fetchJson(url))]).toEqual([['hang'], []])
  })

  test('a mock that is a plain object, or is made afresh for each run', async () => {
    const before = () => vi.stubGlobal('fetch', async () => ({ ok: true, status: 200, json: async () => 1 }))
    expect(await kindsOf(() => careful('/1'), { before })).toEqual([])
  })

  test.each(['before', 'inside'])('install(), called %s it', async (when) => {
    openShop()
    if (when === 'before') onTestFinished(install())
    const task = () => {
      const undo = when === 'inside' ? install() : () => {}
      return plain(SHOP).finally(undo)
    }
    expect(await kindsOf(task)).toEqual([])
  })
})

describe('on a route', () => {
  test.each([
    [true, []],
    [false, ['ignored-abort']],
  ])('of Hono, the abort is a hang-up; with belay(): %s', async (hasBelay, kinds) => {
    openShop()
    const app = new Hono().onError(hasBelay ? onHono.errorHandler({ onError() {} }) : (_, c) => c.text('failed', 500))
    if (hasBelay) app.use(onHono.belay({ timeout: 10_000 }))
    app.get('/', async (c) => c.json(await fetchJson(SHOP)))
    expect(await kindsOf(({ signal }) => app.request('/', { signal }))).toEqual(kinds)
  })

  test.each([
    [fetchJson, []],
    [plain, ['hang']],
  ])('of Express, through supertest, with a server that is made once: %#', async (get, kinds) => {
    openShop()
    const app = express().get('/', async (_, res) => res.json(await get(SHOP)))
    app.use(onExpress.errorHandler({ onError() {} }), (_error, _req, res, _next) => res.sendStatus(500))
    const server = app.listen(0, '127.0.0.1')
    onTestFinished(() => void server.close().closeAllConnections())
    await once(server, 'listening')
    expect(await kindsOf(() => supertest(server).get('/'))).toEqual(kinds)
  })
})

describe('real work under a time limit is neither a hang nor a timeout', () => {
  const explores = async (work) => {
    openShop()
    const check = ({ error }) => expect(error?.phase).not.toBe('total')
    const task = () => withTimeout(work, { timeout: 1000 }).then(() => careful('/1'))
    expect(await kindsOf(task, { check, maxRuns: 6 })).toEqual([])
  }

  test.each([
    ['a file', () => readFile(import.meta.filename).then(() => {})],
    ['a hash', () => promisify(pbkdf2)('a', 'b', 50_000, 8, 'sha256')],
    ['a process', () => promisify(execFile)(process.execPath, ['-v'])],
    ['a timer that was taken earlier', () => pause(40)],
  ])('%s', (_, work) => explores(work))

  test('a connection that was opened earlier', async () => {
    const { url } = await listen(
      createServer((socket) => socket.on('data', (data) => pause(60).then(() => socket.write(data)))),
    )
    const socket = connect(Number(new URL(url).port), '127.0.0.1').on('error', () => {})
    await explores(() => once(socket, 'data', socket.write('?') && {}))
  })

  test('something that cannot be seen', () => {
    const waiting = []
    const timer = setInterval(() => waiting.shift()?.(), 50)
    return explores(() => new Promise((resolve) => waiting.push(resolve))).finally(() => clearInterval(timer))
  })
})

test('two explorations at once, and other work beside them, do not spoil each other', async () => {
  openShop()
  const beside = async () => {
    const start = performance.now()
    await new Promise((resolve) => setTimeout(resolve, 50))
    return performance.now() - start > 40 && (await fetch(SHOP)).ok
  }
  expect(await Promise.all([kindsOf(() => plain(SHOP)), kindsOf(() => careful('/1')), pause(5).then(beside)])).toEqual([
    ['hang'],
    [],
    true,
  ])
})

test('the same task gives the same runs, and requests that are alike are not each tried', async () => {
  openShop()
  async function scenariosOf(count, maxRuns?) {
    const seen = []
    const check = ({ scenario, requests }) => seen.push(`${scenario} ${requests.length}`)
    return [await explore(() => all(range(count), (id) => fetchJson(`${SHOP}/${id}`)), { check, maxRuns }), seen]
  }
  const [{ runs }] = await scenariosOf(3)
  expect((await scenariosOf(100))[0]).toEqual({ runs })
  const sampled = await scenariosOf(3, 10)
  expect([sampled[0], sampled]).toEqual([{ runs: 10, sampled: true }, await scenariosOf(3, 10)])
})

test('check sees each run, and what it throws is a finding', async () => {
  openShop()
  const check = ({ requests }) => expect(requests.length).toBe(1)
  expect(await kindsOf(() => fetchJson(SHOP), { check })).toEqual(['check'])
})

test('a client keeps nothing of the faults, or of the simulated time', async () => {
  const fetch = openShop()
  const client = createFetch({ rateLimit: true, circuitBreaker: { minimumCalls: 2 }, timeout: 90_000 })
  await explore(() => fetchJson(SHOP, { fetch: client }))
  fetch.mockClear()
  expect([(await client(SHOP, { belay: { timeout: 1000 } })).status, fetch.mock.calls.length]).toEqual([200, 1])
})

test.each([
  ['sends nothing', () => 1, {}, /sent no request/],
  [
    'fails with no fault',
    () => careful('/1').then(() => Promise.reject(new Error('typo'))),
    {},
    /fails even with no fault.*typo/,
  ],
  ['has a misspelt option', () => careful('/1'), { alow: [] }, /no option alow/],
  ['has an unknown kind', () => careful('/1'), { allow: ['hangs'] }, /explore.allow/],
  ['has an unknown scenario', () => careful('/1'), { only: 'x' }, /explore.only/],
])('a task that %s is refused, and every global is put back', async (_, task, options, message) => {
  openShop()
  const globals = () => [
    fetch,
    setTimeout,
    clearInterval,
    Date,
    performance.now,
    Math.random,
    AbortSignal.timeout,
    process.emit,
  ]
  const before = globals()
  await expect(explore(task, options)).rejects.toThrow(message)
  expect(globals()).toEqual(before)
})

test('fake timers are refused', async () => {
  vi.useFakeTimers()
  await expect(explore(() => careful('/1'))).rejects.toThrow('fake timers off')
})

describe('faulty', () => {
  test('plays its steps in turn, and then passes requests on', async () => {
    const below = openShop()
    const client = createFetch({
      fetch: faulty(['refused', 503, 'reset', 'cut', 'hang', 'stall']),
      attemptTimeout: 20,
      idleTimeout: 20,
    })
    expect(await fetchJson(`${SHOP}/7`, { fetch: client, retry: { attempts: 7, delay: 0 } })).toEqual({ price: 7 })
    expect(below).toHaveBeenCalledTimes(5)
  })

  test.each([
    ['refused', true],
    ['reset', false],
  ])('a POST that is %s is judged as a real one is', async (fault, retryable) => {
    const fetch = createFetch({ fetch: faulty([fault], openShop()) })
    expect(describeError(await rejection(fetch(SHOP, { method: 'POST' })))).toMatchObject({
      code: 'NETWORK',
      retryable,
    })
  })

  test('refuses an unknown step', () => expect(() => faulty(['slow'])).toThrow('faulty takes'))
})

describe('what outlives a run', () => {
  beforeEach(() => void openShop())

  test('a place in a pool that a hang has held is given back', async () => {
    let last = Promise.resolve()
    function inTurn(work) {
      const turn = last.then(work)
      last = turn.catch(() => {})
      return turn
    }
    const findings = await findingsOf(() => inTurn(() => plain(SHOP)))
    expect(findings.map(({ scenario }) => scenario)).toEqual(['GET / #1 is never answered'])
    expect(await inTurn(() => plain(SHOP))).toEqual([200, '{"price":1}'])
  })

  test('a limiter does not see the time go back', async () => {
    let nextAt = 0
    async function paced() {
      await new Promise((resolve) => setTimeout(resolve, nextAt - Date.now()))
      return fetchJson(SHOP, { timeout: 3_000_000, attemptTimeout: 3_000_000 }).finally(
        () => (nextAt = Date.now() + 100),
      )
    }
    expect(await kindsOf(paced)).toEqual([])
  })

  test('a lock that a failure has kept is named', async () => {
    let lock = Promise.resolve()
    async function locked() {
      const { promise, resolve } = Promise.withResolvers()
      await lock
      lock = promise
      return careful('/1').then((value) => resolve() ?? value)
    }
    await expect(explore(locked)).rejects.toThrow('After the run in which GET /* #1 is')
  })
})
