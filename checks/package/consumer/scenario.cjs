// A retry and a disconnect on each framework, with whichever build of the packages it is handed.
const assert = require('node:assert/strict')
const { once } = require('node:events')
const { createServer } = require('node:http')
const { createAdaptorServer } = require('@hono/node-server')
const express = require('express')
const fastify = require('fastify')
const { Hono } = require('hono')

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${server.address().port}`
}

async function check(core, makeServer) {
  let requests = 0
  const upstream = createServer((_req, res) => {
    if (++requests === 1) res.writeHead(503).end()
    else if (requests === 2) res.end('"ok"')
  })
  const upstreamUrl = await listen(upstream)
  // No signal is passed, so the adapter and the core must share the ambient one.
  const url = await listen(await makeServer(() => core.fetchJson(upstreamUrl)))
  assert.equal(await (await fetch(url)).text(), 'ok')

  const client = new AbortController()
  fetch(url, { signal: client.signal }).catch(() => {})
  const [, pending] = await once(upstream, 'request')
  client.abort()
  await once(pending, 'close', { signal: AbortSignal.timeout(10_000) })
  assert.equal(requests, 3)
}

module.exports = async function scenario(packages) {
  const { core, express: forExpress, fastify: forFastify, hono: forHono, otel, web } = packages
  await check(core, (load) => {
    const app = express().use(forExpress.belay())
    app.get('/', async (_req, res) => res.send(await load()))
    return createServer(app.use(forExpress.errorHandler()))
  })
  await check(core, (load) => {
    const app = new Hono().use(forHono.belay()).onError(forHono.errorHandler())
    return createAdaptorServer({ fetch: app.get('/', async (c) => c.text(await load())).fetch })
  })
  await check(core, async (load) => {
    const app = fastify()
    await app.register(forFastify.belay).setErrorHandler(forFastify.errorHandler())
    await app.get('/', load).ready()
    return app.server
  })
  await check(core, (load) => createAdaptorServer({ fetch: web.belay(async () => new Response(await load())) }))
  for (const adapter of [forExpress, forFastify, forHono, web]) await adapter.createShutdown().begin()
  assert.equal(typeof otel.telemetry(), 'function')
  console.log('done')
  process.exit(0)
}
