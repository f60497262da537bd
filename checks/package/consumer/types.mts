// Compiled, never run. A copy is compiled as CommonJS in the same program, so the two sets of declarations must agree.
import { batch, compose, createFetch, fetchJson, findCause, HttpError, install, retry, timeout } from '@belay/core'
import * as forExpress from '@belay/express'
import * as forFastify from '@belay/fastify'
import * as forHono from '@belay/hono'
import { telemetry } from '@belay/otel'
import * as forWeb from '@belay/web'
import express from 'express'
import fastify from 'fastify'
import { Hono } from 'hono'
import { z } from 'zod'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare function typeOf<Actual>(value: Actual): { is<Expected>(proof: Same<Actual, Expected>): void }

export async function examples(url: string, error: unknown) {
  const clients: (typeof fetch)[] = [createFetch({ onEvent: telemetry() }), compose(timeout(1), retry())(fetch)]
  await clients[0]?.(url, { belay: { timeout: 500, retry: { attempts: 2 } } })
  // @ts-expect-error a timeout is a number
  await fetch(url, { belay: { timeout: '500' } })
  // @ts-expect-error a bare number could mean attempts or retries
  createFetch({ retry: 3 })
  // @ts-expect-error other people's code expects a response
  install({ throwOnError: true })

  typeOf(await fetchJson(url)).is<unknown>(true)
  typeOf(await fetchJson(url, { schema: z.object({ id: z.number() }) })).is<{ id: number }>(true)
  typeOf(findCause(error, HttpError)?.response).is<Response | undefined>(true)

  for (const result of (await batch(['a'], async (item) => item.length, { key: (item) => item })).results) {
    typeOf(result.key).is<string>(true)
    if (result.ok) typeOf(result.value).is<number>(true)
    else typeOf(result.error.retryable).is<boolean>(true)
    // @ts-expect-error only a success has a value
    result.value
  }

  express()
    .use(forExpress.belay({ cancelOnDisconnect: (req) => req.path === '/chat' }))
    .get('/', (req) => typeOf(req.belay.signal).is<AbortSignal>(true))
    .use(forExpress.errorHandler())

  new Hono()
    .use(forHono.belay({ cancelOnDisconnect: (c) => c.req.path === '/chat' }))
    .get('/', (c) => {
      typeOf(c.var.belay.signal).is<AbortSignal>(true)
      return c.var.belay.fetch(url)
    })
    .onError(forHono.errorHandler())
  // @ts-expect-error it goes in onError
  new Hono().use(forHono.errorHandler())

  const shutdown = forFastify.createShutdown({ grace: undefined })
  const app = shutdown.manage(fastify())
  await app.register(forFastify.belay, { signal: shutdown.signal, cancelOnDisconnect: (request) => request.is404 })
  app.setErrorHandler(forFastify.errorHandler())
  app.get('/', { config: { belay: { timeout: 1 } } }, (request) => typeOf(request.belay.signal).is<AbortSignal>(true))
  shutdown.manage(express().listen()).closeAllConnections()
  // @ts-expect-error an app is not a server
  shutdown.manage(express())

  const handler = forWeb.belay((request, _context: { id: string }) => forWeb.belayOf(request).fetch(url))
  typeOf(handler).is<(request: Request, context: { id: string }) => Promise<Response>>(true)
}
