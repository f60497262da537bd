// The one place that reaches inside Express, which has no hook around a handler. Two methods of its router's Layer, and
// one of the router, are wrapped, once, and still do the dispatching themselves.
//
// - Express 4 drops a handler's promise, so the rejection that a disconnect causes would end the process.
// - On 4 and 5, nothing else runs between two handlers: to give the second its own request's context, to keep it from
//   starting after a 504, or to learn that it is an error handler.
//
// A request that has not passed `belay()` takes the original path. So does every request if the router is not as expected.
import type { NodeHost, RequestLifecycle } from '@belay/core/server'
import express, {
  type ErrorRequestHandler,
  type NextFunction,
  type Request,
  type RequestHandler,
  type Response,
} from 'express'
import { lifecycleOf } from './host.ts'
import { forTrackers } from './trackers.ts'

type Handler = (...args: never[]) => unknown
interface Layer {
  handle: Handler
}
interface Router {
  stack?: Layer[]
  params: Record<string, Handler[]>
}
type HandleRequest = (this: Layer, req: Request, res: Response, next: NextFunction) => void
type HandleError = (this: Layer, error: unknown, req: Request, res: Response, next: NextFunction) => void
type RouterMethod = (this: Router, ...args: unknown[]) => unknown
type ParamCallback = (req: Request, res: Response, next: NextFunction, ...rest: unknown[]) => unknown

const WRAPPED = Symbol.for('belay.express.wrapped')

/** Puts a wrapper in place of a method, unless that is missing, read-only or wrapped already. */
function wrap<Method extends Handler>(owner: object, name: string, wrapper: (original: Method) => Method): void {
  const original = Reflect.get(owner, name)
  const wrapped: Set<string> = Reflect.get(owner, WRAPPED) ?? new Set()
  if (typeof original !== 'function' || wrapped.has(name)) return
  if (Reflect.set(owner, WRAPPED, wrapped.add(name))) Reflect.set(owner, name, wrapper(original))
}

/** Runs a handler. Its errors are marked before a tracker sees them, and its rejection goes to `next` as on Express 5. */
function runHandler(lifecycle: RequestLifecycle, handler: (next: NextFunction) => unknown, next: NextFunction): void {
  let passed: unknown
  const pass = (error?: unknown) => {
    passed = error
    next(forTrackers(error, lifecycle))
  }
  try {
    const result = handler(pass) as PromiseLike<unknown> | undefined
    result?.then?.(undefined, (error) => {
      // `express-async-errors` and its like have passed it already.
      if (!error || error !== passed) pass(error || new Error('Rejected promise'))
    })
  } catch (error) {
    throw forTrackers(error, lifecycle)
  }
}

/** Has `dispatch` call `standIn` in place of the layer's handler. Tracers know a layer by identity, so it must be the real one. */
function dispatchWith(layer: Layer, standIn: Handler, dispatch: () => void): void {
  const { handle } = layer
  layer.handle = standIn
  try {
    dispatch()
  } finally {
    layer.handle = handle
  }
}

/** What `send` and `res.sendFile` fail with when they find that Belay has answered. Neither has a code of its own for it. */
const isLateFile = (error: unknown) =>
  error instanceof Error && /^(Can't set headers after they are sent\.|Request aborted)$/.test(error.message)

/** `next`, in the request's context even if a driver calls it from another's. It first tells the host of an error. */
function guardNext(next: NextFunction, lifecycle: RequestLifecycle<NodeHost>): NextFunction {
  return (error?: unknown) => {
    if (!error || error === 'route' || error === 'router') return lifecycle.run(() => next(error))
    lifecycle.host.fail(error)
    if (!lifecycle.answer) next(error)
    else if (isLateFile(error)) lifecycle.finish()
    // Express destroys the socket when an error comes after the headers, so such an error waits until the 504 has left.
    else lifecycle.host.whenSent(() => next(error))
  }
}

function extendLayer(prototype: object): void {
  const isExpress4 = !('handleRequest' in prototype)

  wrap<HandleRequest>(prototype, isExpress4 ? 'handle_request' : 'handleRequest', (original) => {
    return function handleRequest(req, res, next) {
      const lifecycle = lifecycleOf(req)
      if (!lifecycle) return original.call(this, req, res, next)
      if (lifecycle.answer) return
      lifecycle.host.recover()
      const handle = this.handle as RequestHandler
      // Express tells an error handler by its number of parameters.
      if (handle.length > 3) return lifecycle.run(() => original.call(this, req, res, next))
      const standIn: RequestHandler = (req, res, next) => {
        this.handle = handle
        runHandler(lifecycle, (pass) => handle(req, res, pass), next)
      }
      lifecycle.run(() => dispatchWith(this, standIn, () => original.call(this, req, res, guardNext(next, lifecycle))))
    }
  })

  wrap<HandleError>(prototype, isExpress4 ? 'handle_error' : 'handleError', (original) => {
    return function handleError(error, req, res, next) {
      const lifecycle = lifecycleOf(req)
      if (!lifecycle) return original.call(this, error, req, res, next)
      lifecycle.host.fail(error)
      const handle = this.handle as ErrorRequestHandler
      if (handle.length !== 4) return original.call(this, error, req, res, guardNext(next, lifecycle))
      const standIn: ErrorRequestHandler = (error, req, res, next) => {
        this.handle = handle
        runHandler(lifecycle, (pass) => handle(error, req, res, pass), next)
      }
      lifecycle.run(() =>
        dispatchWith(this, standIn, () => original.call(this, error, req, res, guardNext(next, lifecycle))),
      )
    }
  })
}

const guardedParams = new WeakSet<Handler>()

function guardParam(callback: Handler): Handler {
  if (guardedParams.has(callback)) return callback
  const guarded: ParamCallback = (req, res, next, ...rest) => {
    const lifecycle = lifecycleOf(req)
    if (!lifecycle) return (callback as ParamCallback)(req, res, next, ...rest)
    const run = (pass: NextFunction) => (callback as ParamCallback)(req, res, pass, ...rest)
    if (!lifecycle.answer) lifecycle.run(() => runHandler(lifecycle, run, guardNext(next, lifecycle)))
  }
  guardedParams.add(guarded)
  return guarded
}

/** A router calls its `param` callbacks itself, and not through a layer. */
function guardParams({ params }: Router): void {
  for (const name in params) params[name] = params[name]?.map(guardParam) ?? []
}

/** Express 4 has a method that calls them, and on 5 the nearest is the one that takes a request. */
function extendParams(router: Router): void {
  let prototype = Object.getPrototypeOf(router) ?? {}
  const name = 'process_params' in prototype ? 'process_params' : 'handle'
  while (name in prototype && !Object.hasOwn(prototype, name)) prototype = Object.getPrototypeOf(prototype)
  guardParams(router)
  wrap<RouterMethod>(prototype, name, (original) => {
    return function withGuardedParams(...args) {
      guardParams(this)
      return original.apply(this, args)
    }
  })
}

function routerOf(app: { _router?: Router; router?: Router } | undefined): Router | undefined {
  // A bare router leaves no trace of itself on the request. It comes from the installed Express, and so does this one.
  if (!app) return express.Router().use(() => {}) as unknown as Router
  try {
    return app._router ?? app.router
  } catch {
    // In Express 4, reading `app.router` throws.
    return undefined
  }
}

/** Extends the copy of Express that `app` comes from. */
export function extendRouter(app: unknown): void {
  const router = routerOf(app as Parameters<typeof routerOf>[0])
  const layer = router?.stack?.[0]
  if (!router || typeof layer?.handle !== 'function') return
  extendLayer(Object.getPrototypeOf(layer) ?? {})
  extendParams(router)
}
