import { once } from 'node:events'
import { belay, createShutdown } from '@belay/fastify'
import websocket from '@fastify/websocket'
import fastify from 'fastify'
import { expect, onTestFinished, test } from 'vitest'

async function start(order: string) {
  const app = fastify()
  onTestFinished(() => app.close())
  if (order === 'after') await app.register(websocket)
  await app.register(belay, { timeout: 200 })
  if (order === 'before') await app.register(websocket)
  app.get('/echo', { websocket: true }, (socket, request) => {
    const { signal } = request.belay
    socket.on('message', (text) => socket.send(signal.aborted ? 'aborted' : String(text)))
  })
  app.get('/never', () => new Promise(() => {}))
  return app
}

test.each(['before', 'after'])('injectWS outlives the deadline, with belay registered %s the plugin', async (order) => {
  const app = await start(order)
  await app.ready()
  const socket = await app.injectWS('/echo')
  onTestFinished(() => socket.terminate())
  const errors = []
  socket.on('error', (error) => errors.push(error))

  // A later request's 504 shows that the socket's deadline has passed too.
  expect((await app.inject('/never')).statusCode).toBe(504)
  expect(errors).toEqual([])
  socket.send('still here')
  expect(String((await once(socket, 'message'))[0])).toBe('still here')
})

test('a real socket outlives the deadline, and a shutdown closes it through preClose', async () => {
  const app = await start('before')
  const shutdown = createShutdown({ grace: 20_000, signals: false })
  const url = await shutdown.manage(app).listen({ port: 0, host: '127.0.0.1' })
  const socket = new WebSocket(`${url.replace('http', 'ws')}/echo`)
  await once(socket, 'open')
  expect((await app.inject('/never')).statusCode).toBe(504)
  socket.send('still here')
  expect((await once(socket, 'message'))[0].data).toBe('still here')

  const began = performance.now()
  const [[closing]] = await Promise.all([once(socket, 'close'), shutdown.begin()])
  expect(closing.wasClean).toBe(true)
  expect(performance.now() - began).toBeLessThan(2000)
})
