import { once } from 'node:events'
import { createServer } from 'node:http'
import * as http2 from 'node:http2'
import { connect } from 'node:net'
import { detach, sleep } from '@belay/core'
import { belay, createShutdown, errorHandler } from '@belay/express'
import { listen, never, pause, rejection, until } from '@belay/testkit'
import express from 'express'
import { expect, test, vi } from 'vitest'
import { call, POST, read } from '../client.js'

async function start(handler, grace = 99_000) {
  const shutdown = createShutdown({ grace, signals: false })
  const seen = vi.fn(handler)
  const server = shutdown.manage(createServer(express().use(belay({ signal: shutdown.signal }), seen, errorHandler())))
  const { url, sockets } = await listen(server)
  const raw = () => connect(new URL(url).port, '127.0.0.1')
  return { shutdown, server, url, sockets, raw, taken: (count = 1) => until(() => seen.mock.calls.length === count) }
}

test('begin gives one promise, and the reason is no AbortError', async () => {
  const { shutdown, server } = await start(never)
  expect(shutdown.begin()).toBe(shutdown.begin())
  await shutdown.begin()
  expect([server.listening, shutdown.signal.reason]).toMatchObject([false, { name: 'ShutdownError', code: 'SHUTDOWN' }])
})

test('it listens for signals only while it manages a server, and not if told not to', async () => {
  const count = () => ['SIGTERM', 'SIGINT'].map((name) => process.listenerCount(name))
  const before = count()
  const shutdown = createShutdown()
  createShutdown({ signals: false }).manage(createServer())
  expect(count()).toEqual(before)
  for (const server of [createServer(), createServer()]) shutdown.manage(server)
  expect(count()).toEqual(before.map((each) => each + 1))
  await shutdown.begin()
  expect(count()).toEqual(before)
})

test('a request within its grace is not aborted, and its connection closes after it', async () => {
  const { shutdown, url, taken } = await start((_req, res) => sleep(200).then(() => res.send('ok')))
  const pending = fetch(url)
  await taken()
  await shutdown.begin()
  expect([(await pending).headers.get('connection'), await read(pending)]).toEqual(['close', 'ok'])
})

test.each([0, 50])('with a grace of %d, a handler that ignores the signal still gives a 503', async (grace) => {
  const { shutdown, url, taken } = await start(never, grace)
  const pending = fetch(url)
  await taken()
  await shutdown.begin()
  expect((await pending).status).toBe(503)
})

test('a stream that goes on is cut, and does not look whole', async () => {
  const { shutdown, url } = await start((_req, res) => res.write('half'), 20)
  const body = rejection((await fetch(url)).text())
  await shutdown.begin()
  expect(await body).toBeInstanceOf(TypeError)
})

test('a write whose client has left is waited for', async () => {
  let shipped = false
  const { shutdown, url, sockets, taken } = await start(async (_req, res) => {
    await sleep(300)
    shipped = true
    res.end()
  })
  const hangUp = call(url, POST)
  await taken()
  hangUp()
  await until(() => sockets.size === 0)
  await shutdown.begin()
  expect(shipped).toBe(true)
})

test('a slow reader gets the whole of a response that has ended', async () => {
  const { shutdown, raw, taken } = await start((_req, res) => res.end(Buffer.alloc(2 ** 25)))
  const socket = raw()
  socket.write('GET / HTTP/1.1\r\nhost: a\r\n\r\n')
  await taken()
  const done = shutdown.begin()
  await pause(300)
  expect(Buffer.concat(await socket.toArray()).length).toBeGreaterThan(2 ** 25)
  await done
})

test('pipelined requests are all answered', async () => {
  const { shutdown, raw, taken } = await start((_req, res) => sleep(100).then(() => res.send('ok')))
  const socket = raw()
  socket.write('GET / HTTP/1.1\r\nhost: a\r\n\r\n'.repeat(3))
  await taken(3)
  await shutdown.begin()
  expect(`${Buffer.concat(await socket.toArray())}`.match(/200 OK/g)).toHaveLength(3)
})

test('a connection that has sent nothing does not hold it for the grace', async () => {
  const { shutdown, raw, sockets } = await start(never)
  const closed = once(raw().resume(), 'close')
  await until(() => sockets.size === 1)
  await Promise.all([shutdown.begin(), closed])
})

test('an upgraded connection is cut after the grace', async () => {
  const { shutdown, server, raw } = await start(never, 20)
  const socket = raw().resume()
  socket.write('GET / HTTP/1.1\r\nhost: a\r\nconnection: upgrade\r\nupgrade: websocket\r\n\r\n')
  await once(server, 'upgrade')
  await Promise.all([shutdown.begin(), once(socket, 'close')])
})

test('HTTP/2: a stream finishes, and then its session closes', async () => {
  const shutdown = createShutdown({ grace: 99_000, signals: false })
  const server = shutdown.manage(http2.createServer((_req, res) => void pause(100).then(() => res.end('ok'))))
  const session = http2.connect((await listen(server)).url)
  const body = session.request().setEncoding('utf8').toArray()
  await once(server, 'request')
  await Promise.all([shutdown.begin(), once(session, 'close')])
  expect(await body).toEqual(['ok'])
})

test('a server that has not begun to listen yet is closed once it does', async () => {
  const shutdown = createShutdown({ signals: false })
  const server = shutdown.manage(createServer().listen(0, 'localhost'))
  await shutdown.begin()
  await pause(100)
  expect(server.listening).toBe(false)
})

test('detached work that never ends cannot hold it', async () => {
  const gate = Promise.withResolvers()
  detach(() => gate.promise)
  const shutdown = createShutdown({ grace: 10 })
  await shutdown.begin()
  expect(shutdown.signal.aborted).toBe(true)
  gate.resolve()
})

test('a shutdown that a request begins is not stopped by its own signal', async () => {
  let [audited, done] = [false]
  const { shutdown, url } = await start(() => {
    detach(async () => {
      await sleep(1500)
      audited = true
    })
    done = shutdown.begin()
    return never()
  }, 10)
  expect((await fetch(url)).status).toBe(503)
  await done
  expect(audited).toBe(true)
})

test('bad input is refused by name', () => {
  expect(() => createShutdown({ grace: '10s' })).toThrow('createShutdown.grace')
  expect(() => createShutdown({ timeout: 1 })).toThrow('no option timeout')
  expect(() => createShutdown().manage(express())).toThrow('app.listen()')
})
