// A server that has nothing left to do must not wait out its grace.
import { createServer, type Server } from 'node:http'
import { fetchJson } from '@belay/core'
import { belay, createShutdown, type Shutdown } from '@belay/express'
import { belay as honoBelay } from '@belay/hono'
import { hang, listen, serve } from '@belay/testkit'
import { getRequestListener } from '@hono/node-server'
import { initTRPC } from '@trpc/server'
import { createExpressMiddleware } from '@trpc/server/adapters/express'
import express from 'express'
import { Hono } from 'hono'
import { etag } from 'hono/etag'
import { expect, test } from 'vitest'

/** Makes one request, and gives its status and how long the shutdown then takes. */
async function askAndStop(serverFor: (shutdown: Shutdown) => Server, init?: RequestInit) {
  const shutdown = createShutdown({ grace: 8000, signals: false })
  const { url } = await listen(shutdown.manage(serverFor(shutdown)))
  const response = await fetch(`${url}/stock`, init)
  await response.text()
  const began = performance.now()
  await shutdown.begin()
  return { status: response.status, time: performance.now() - began }
}

test.each(['heeds', 'ignores'])('after a 504 through tRPC, whose procedure %s the signal', async (manner) => {
  const upstream = await serve(hang)
  const t = initTRPC.create()
  const stock = t.procedure.query(() => (manner === 'heeds' ? fetchJson(upstream.url) : new Promise(() => {})))
  const trpc = createExpressMiddleware({ router: t.router({ stock }) })
  const { status, time } = await askAndStop(({ signal }) =>
    createServer(express().use(belay({ timeout: 100, signal }), trpc)),
  )
  expect(status).toBe(504)
  expect(time).toBeLessThan(2000)
})

async function replace(c, next) {
  await next()
  c.res = new Response('Withheld', { status: 403 })
}

test.each([
  ['its own answer', replace, 403],
  ["etag's 304", etag(), 304],
])('after outer Hono middleware has replaced a stream with %s', async (_, outer, code) => {
  const endless = () => new ReadableStream({ start: (controller) => controller.enqueue(new Uint8Array(1)) })
  const { status, time } = await askAndStop(
    ({ signal }) => {
      const app = new Hono().use(outer, honoBelay({ signal }))
      app.get('/stock', (c) => c.body(endless(), 200, { etag: '"1"' }))
      return createServer(getRequestListener(app.fetch))
    },
    { headers: { 'if-none-match': '"1"' } },
  )
  expect(status).toBe(code)
  expect(time).toBeLessThan(2000)
})
