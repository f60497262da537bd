// A trivial route on one framework, behind `belay({ timeout })` or behind a middleware that does nothing.
import { createServer } from 'node:http'
import type { Server } from 'node:net'
import { listen } from '@belay/testkit'
import { tellParent } from '../child.ts'

const [framework = '', variant] = process.argv.slice(2)
const withBelay = variant === 'belay'
const options = { timeout: 10_000 }

// Each loads its own framework alone, since `@hono/node-server` replaces globals.
const servers: Record<string, () => Promise<Server>> = {
  async Express() {
    const [{ default: express }, { belay }] = [await import('express'), await import('@belay/express')]
    const app = express().use(withBelay ? belay(options) : (_req, _res, next) => next())
    return createServer(app.get('/', async (_req, res) => void res.json({ ok: true })))
  },

  async Hono() {
    const [{ Hono }, { belay }] = [await import('hono'), await import('@belay/hono')]
    const { createAdaptorServer } = await import('@hono/node-server')
    const app = new Hono().use(withBelay ? belay(options) : async (_c, next) => await next())
    return createAdaptorServer({ fetch: app.get('/', async (c) => c.json({ ok: true })).fetch })
  },

  async Fastify() {
    const [{ fastify }, { belay }] = [await import('fastify'), await import('@belay/fastify')]
    const app = fastify()
    if (withBelay) await app.register(belay, options)
    else app.addHook('onRequest', (_request, _reply, done) => done())
    await app.get('/', async () => ({ ok: true })).ready()
    return app.server
  },

  async Web() {
    const [{ createAdaptorServer }, { belay }] = [await import('@hono/node-server'), await import('@belay/web')]
    const handler = async (_request: Request) => Response.json({ ok: true })
    return createAdaptorServer({
      fetch: withBelay ? belay(handler, options) : async (request) => await handler(request),
    })
  },
}

const start = servers[framework]
if (!start) throw new Error(`There is no route for ${framework}`)
tellParent((await listen(await start())).url)
