// The same app on each framework. A handler gets `{ signal, fetch, body, setHeader }` and returns a string to send, or
// an async iterable of strings to stream. `route` is the options of a second `belay()`; `before` delays the first.
import { createServer } from 'node:http'
import { Readable } from 'node:stream'
import * as forExpress from '@belay/express'
import * as forFastify from '@belay/fastify'
import * as forHono from '@belay/hono'
import { listen } from '@belay/testkit'
import * as forWeb from '@belay/web'
import fastify from 'fastify'

/** Nothing pulls this stream but the server, from outside the request's context. */
function webStream(strings) {
  const encode = async function* () {
    for await (const chunk of strings) yield Buffer.from(chunk)
  }
  return ReadableStream.from(encode())
}

export const expressApp =
  (express) =>
  (handler, { before, route, errors = {}, onOwnError, ...options } = {}) => {
    const app = express()
    if (before) app.use((_req, _res, next) => before().then(() => next()))
    app.use(forExpress.belay(options), express.json())
    app.all('/', route ? forExpress.belay(route) : [], async (req, res) => {
      const { signal, fetch } = req.belay
      const answer = await handler({ signal, fetch, body: req.body, setHeader: (name, value) => res.set(name, value) })
      if (typeof answer === 'string') return void res.send(answer)
      for await (const chunk of answer) res.write(chunk)
      res.end()
    })
    if (errors) app.use(forExpress.errorHandler(errors))
    app.use(async (error, _req, res, next) =>
      onOwnError ? res.status(418).send(await onOwnError(error)) : next(error),
    )
    return listen(createServer(app))
  }

export const honoApp =
  (Hono, createAdaptorServer) =>
  (handler, { before, route, errors = {}, onOwnError, ...options } = {}) => {
    const app = new Hono()
    if (before) app.use((_c, next) => before().then(next))
    app.use(forHono.belay(options))
    if (route) app.use(forHono.belay(route))
    app.all('/', async (c) => {
      const { signal, fetch } = c.var.belay
      const body = c.req.method === 'POST' ? await c.req.json() : undefined
      const answer = await handler({ signal, fetch, body, setHeader: (name, value) => c.header(name, value) })
      if (typeof answer === 'string') return c.text(answer)
      return c.body(webStream(answer))
    })
    const fallback = onOwnError && (async (error, c) => c.text(await onOwnError(error), 418))
    if (errors) app.onError(forHono.errorHandler({ ...errors, fallback }))
    return listen(createAdaptorServer({ fetch: app.fetch }))
  }

export async function fastifyApp(handler, { before, route, errors = {}, onOwnError, ...options } = {}) {
  // The other adapters log to the console, which is where the suite looks.
  const logMethod = ([first]) => console.error(first?.err ?? first)
  const app = fastify({ logger: { level: 'error', hooks: { logMethod } } })
  if (before) app.addHook('onRequest', () => before())
  await app.register(forFastify.belay, options)
  app.all('/', { config: { belay: route } }, async ({ belay: { signal, fetch }, body }, reply) => {
    const answer = await handler({ signal, fetch, body, setHeader: (name, value) => void reply.header(name, value) })
    return typeof answer === 'string' ? answer : Readable.from(answer)
  })
  const fallback = onOwnError && (async (error, _request, reply) => reply.code(418).send(await onOwnError(error)))
  if (errors) app.setErrorHandler(forFastify.errorHandler({ ...errors, fallback }))
  await app.ready()
  return listen(app.server)
}

/** It has no `errorHandler` to leave out, and its headers are set by what wraps it. */
export const webApp =
  (createAdaptorServer) =>
  (handler, { before, route, errors, onOwnError, ...options } = {}) => {
    const headers = new Headers()
    const respond = async (request) => {
      const { signal, fetch } = forWeb.belayOf(request)
      const body = request.method === 'POST' ? await request.json() : undefined
      const answer = await handler({ signal, fetch, body, setHeader: (name, value) => headers.set(name, value) })
      return new Response(typeof answer === 'string' ? answer : webStream(answer))
    }
    const guarded = forWeb.belay(route ? forWeb.belay(respond, route) : respond, { ...options, ...errors })
    const fetch = async (request, bindings) => {
      await before?.()
      try {
        const response = await guarded(request, bindings)
        const origin = headers.get('access-control-allow-origin')
        if (origin) response.headers.set('access-control-allow-origin', origin)
        return response
      } catch (error) {
        if (onOwnError) return new Response(await onOwnError(error), { status: 418 })
        throw error
      }
    }
    return listen(createAdaptorServer({ fetch }))
  }
