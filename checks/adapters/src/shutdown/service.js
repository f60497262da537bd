// service.js <framework> <grace>: a service to send real signals to. It prints its URL, and the id of each request that it
// takes. `/?id=1&ms=50` answers after 50 ms. With POOL it also has an interval, as a pool would, which
// `POOL=closed` ends by hand. `POOL=listening` listens for SIGTERM and does nothing.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { detach, sleep } from '@belay/core'

const [framework, grace] = process.argv.slice(2)
const { belay, createShutdown, errorHandler } = await import(`@belay/${framework}`)
const shutdown = createShutdown({ grace: Number(grace) })
const options = { signal: shutdown.signal, timeout: 60_000 }

async function work({ id, ms }) {
  console.log(`took ${id}`)
  await sleep(Number(ms))
  detach(() => sleep(100).then(() => console.log(`audited ${id}`)))
  return 'ok'
}

async function webServer(fetch) {
  return shutdown.manage((await import('@hono/node-server')).createAdaptorServer({ fetch }))
}

const servers = {
  async express() {
    const app = (await import('express')).default().use(belay(options))
    app.all('/', async (req, res) => res.send(await work(req.query)))
    return shutdown.manage(createServer(app.use(errorHandler())))
  },
  async fastify() {
    const app = (await import('fastify')).default({ logger: { level: 'warn', stream: process.stderr } })
    await app.register(belay, options).setErrorHandler(errorHandler())
    app.addHook('onClose', async () => console.log('closed'))
    await shutdown.manage(app.all('/', (request) => work(request.query))).ready()
    return app.server
  },
  async hono() {
    const app = new (await import('hono')).Hono().use(belay(options)).onError(errorHandler())
    return webServer(app.all('/', async (c) => c.text(await work(c.req.query()))).fetch)
  },
  web() {
    const handler = async ({ url }) => new Response(await work(Object.fromEntries(new URL(url).searchParams)))
    return webServer(belay(handler, options))
  },
}

const server = await servers[framework]()
await once(server.listen(0, '127.0.0.1'), 'listening')
const pool = process.env.POOL && setInterval(() => {}, 1000)
if (process.env.POOL === 'closed') {
  process.once('SIGTERM', async () => {
    await shutdown.begin()
    await sleep(1500)
    clearInterval(pool)
  })
}
if (process.env.POOL === 'listening') process.on('SIGTERM', () => {})
process.on('beforeExit', () => console.log('nothing left to do'))
console.log(`http://127.0.0.1:${server.address().port}`)
