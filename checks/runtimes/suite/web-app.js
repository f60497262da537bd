// The same routes as the Hono app's, as plain handlers.
import { currentSignal } from '@belay/core'
import { belay, belayOf } from '@belay/web'
import { afterTheDeadline, endless, never, RESPONSES, readUpload, stateOf, ticks, track } from './routes.js'

const queryOf = (request) => Object.fromEntries(new URL(request.url).searchParams)
const short = (handler) => belay(handler, { timeout: 100, onError() {} })
const tracked = (handler) => (request) => {
  track(queryOf(request).id, belayOf(request).signal)
  return handler(request)
}

const ROUTES = {
  '/response': (request) => RESPONSES[queryOf(request).name](),
  '/upload': short(async (request) => new Response(await readUpload(queryOf(request).id, request).catch(() => ''))),
  '/endless': (request) => new Response(endless(queryOf(request).id)),
  '/late-stream': short((request) => {
    const { id } = queryOf(request)
    return afterTheDeadline().then(() => new Response(endless(id)))
  }),
  '/relay': tracked(async (request) => {
    const response = await belayOf(request).fetch(queryOf(request).to, { belay: { throwOnError: true } })
    return new Response(await response.text())
  }),
  '/pass': (request) => belayOf(request).fetch(queryOf(request).to),
  '/late': short(tracked(never)),
  '/stream': short(tracked((request) => new Response(ticks(Number(queryOf(request).ticks), 30)))),
  '/arguments': (request, second) => Response.json([typeof second, currentSignal() === belayOf(request).signal]),
}

const route = (request, ...rest) => ROUTES[new URL(request.url).pathname](request, ...rest)
const guarded = belay(route, { onError() {} })

export function fetch(request, ...rest) {
  const [, first, id] = new URL(request.url).pathname.split('/')
  if (first === 'state') return new Response(stateOf(id))
  return queryOf(request).plain ? route(request, ...rest) : guarded(request, ...rest)
}
