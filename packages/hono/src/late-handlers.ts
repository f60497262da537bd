// When Belay answers in the handlers' place they run on, and share one context with the middleware that is sending the
// answer. So that context is changed, for this request alone, to keep the two apart.
import type { RequestLifecycle } from '@belay/core/server'
import type { Context } from 'hono'

/** What the handlers have made of the response since. */
export interface LateHandlers {
  res: Response | undefined
}

/** Hono notes the index of each handler just before it calls it. Throwing there fails the `next()` that asked. */
function refuseNextHandler({ req }: Context, lifecycle: RequestLifecycle): void {
  const last = req.routeIndex
  let current = last
  Object.defineProperty(req, 'routeIndex', {
    get: () => current,
    set(index: number) {
      if (index > last) throw lifecycle.signal.reason
      current = index
    },
  })
}

/**
 * Lets no further handler start, and gives those that are running a `c.res` of their own. They can then neither replace
 * nor read the answer, and what they return is kept, where Hono would drop it without cancelling its stream.
 */
export function isolateHandlers(c: Context, lifecycle: RequestLifecycle): LateHandlers {
  refuseNextHandler(c, lifecycle)
  const prototype = Object.getPrototypeOf(c)
  const { header } = c
  const late = { res: c.finalized ? c.res : undefined }
  let { finalized } = c
  Object.defineProperties(c, {
    res: {
      get: () => (lifecycle.isCurrent() ? (late.res ?? new Response()) : Reflect.get(prototype, 'res', c)),
      set(response: Response | undefined) {
        if (lifecycle.isCurrent()) late.res = response
        else Reflect.set(prototype, 'res', response, c)
      },
    },
    finalized: {
      get: () => (lifecycle.isCurrent() ? late.res !== undefined : finalized),
      set(value: boolean) {
        finalized = value
      },
    },
    header: {
      value(...args: Parameters<typeof header>) {
        if (!lifecycle.isCurrent()) header(...args)
      },
    },
  })
  return late
}
