import { createServer } from 'node:http'
import { listen, listenersOn, never, until } from '@belay/testkit'
import { expect, test } from 'vitest'
import { currentSignal, DisconnectError, sleep, TimeoutError } from '../index.ts'
import { gatewayTimeout, isGone, lifecycles, problems, watchNodeResponse } from './index.ts'

/** An adapter with a host of its own, which has only the members that are required. */
async function start(options, app) {
  const errors = []
  const [open, answerFor] = [lifecycles(options), problems({ onError: (error) => errors.push(error) })]
  const server = createServer(async (req, res) => {
    const send = ({ status, headers, body }) => res.headersSent || res.writeHead(status, headers).end(body)
    const lifecycle = open(req, {
      method: req.method,
      header: (name) => req.headers[name]?.toString(),
      hasBegun: () => res.headersSent,
      hasEnded: () => res.writableEnded,
      hasFailed: () => false,
      onDeadline: () => send(gatewayTimeout),
    })
    watchNodeResponse(res, lifecycle)
    try {
      const body = await lifecycle.run(app)
      if (!lifecycle.expired) res.end(body)
    } catch (error) {
      send(answerFor(error, req, isGone(res)))
    } finally {
      lifecycle.finish()
    }
  })
  return { errors, url: (await listen(server)).url }
}

test('a plain host gets its deadline without activating anything', async () => {
  expect((await fetch((await start({ timeout: 10 }, never)).url)).status).toBe(504)
})

test('its handler fails with the timeout, which is logged', async () => {
  const { url, errors } = await start({ timeout: 10 }, () => sleep(99_000))
  expect([(await fetch(url)).status, errors]).toEqual([504, [expect.any(TimeoutError)]])
})

test('a disconnect reaches its ambient signal, and nothing is left', async () => {
  const parent = new AbortController().signal
  let signal
  const { url, errors } = await start({ signal: parent }, () => {
    signal = currentSignal()
    return sleep(99_000)
  })
  const client = new AbortController()
  fetch(url, { signal: client.signal }).catch(() => {})
  await until(() => signal)
  client.abort()
  await until(() => signal.aborted)
  expect([signal.reason, errors, listenersOn(parent)]).toEqual([expect.any(DisconnectError), [], 0])
})
