import type { RequestBelay, RequestLifecycle, WebHost } from '@belay/core/server'

/** Where a request keeps its lifecycle. Every loaded copy of this package agrees on it, and a framework may load several. */
const LIFECYCLE = Symbol.for('belay.web.lifecycle')

type Carrier = Request & { [LIFECYCLE]?: RequestLifecycle<WebHost> }

export const lifecycleOf = (request: Carrier): RequestLifecycle<WebHost> | undefined => request[LIFECYCLE]

export function attachLifecycle(request: Carrier, lifecycle: RequestLifecycle<WebHost>): void {
  request[LIFECYCLE] = lifecycle
}

/**
 * The signal of a request that `belay` has passed to its handler, and a fetch that stops with it.
 *
 * @example const response = await belayOf(request).fetch(url)
 */
export function belayOf(request: Request): RequestBelay {
  const lifecycle = lifecycleOf(request)
  if (lifecycle) return lifecycle
  throw new TypeError('belayOf takes the very Request that belay(handler) passed to the handler, not a copy or another')
}
