// Prevents a hook from running in another request's context, which is where a callback-style driver calls back.

import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify'
import { lifecycleOf } from './host.ts'

type Hook = (this: unknown, request: FastifyRequest, ...rest: unknown[]) => unknown

/** The hooks of a request, and how many arguments each gets before `done`. */
const ARGUMENTS = new Map([
  ['onRequest', 2],
  ['preParsing', 3],
  ['preValidation', 2],
  ['preHandler', 2],
  ['preSerialization', 3],
  ['onSend', 3],
  ['onError', 3],
  ['onResponse', 2],
])

function guardHook(name: string, hook: unknown): unknown {
  const count = ARGUMENTS.get(name)
  if (count === undefined || typeof hook !== 'function') return hook
  // Fastify refuses an async hook that takes `done`, and must see it to do so.
  if (hook.constructor.name === 'AsyncFunction' && hook.length > count) return hook
  const guarded: Hook = function (request, ...rest) {
    const lifecycle = lifecycleOf(request)
    if (!lifecycle) return hook.call(this, request, ...rest)
    const done = rest.pop() as (...results: unknown[]) => void
    return lifecycle.run(() =>
      hook.call(this, request, ...rest, (...results: unknown[]) => lifecycle.run(() => done(...results))),
    )
  }
  return Object.defineProperty(guarded, 'name', { value: hook.name })
}

/** Guards the hooks that are added to `app`, or to a scope in it, from now on. */
export function guardHooks(app: FastifyInstance): void {
  const addHook = app.addHook as (this: FastifyInstance, name: string, hook: unknown) => FastifyInstance
  app.addHook = function (this: FastifyInstance, name: string, hook: unknown) {
    return addHook.call(this, name, guardHook(name, hook))
  } as typeof app.addHook
}

export function guardRouteHooks(route: RouteOptions): void {
  for (const name of ARGUMENTS.keys()) {
    const hooks = Reflect.get(route, name)
    if (hooks)
      Reflect.set(
        route,
        name,
        Array.isArray(hooks) ? hooks.map((hook) => guardHook(name, hook)) : guardHook(name, hooks),
      )
  }
}
