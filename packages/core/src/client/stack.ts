import { joinLayers, type Layer } from '../call/call.ts'
import type { Middleware } from '../call/types.ts'
import { outageLayer } from '../limits/outage/outage-layer.ts'
import { retryLayer } from '../middleware/retry.ts'
import { throwOnErrorLayer } from '../middleware/throw-on-error.ts'
import { attemptEventsLayer, listenerLayer } from './events.ts'
import type { ClientSettings } from './options.ts'

export interface Stack {
  /** Comes before all else, so that it hears of everything. */
  listen: Layer
  full: Layer
  /** For a call made from inside `use`, whose outer call holds the slot or the probe that it would wait for. */
  unlimited: Layer
}

/** What `install` and `createApi` add to the standard stack. */
export interface ExtraLayers {
  aboveRetry?: Layer
  aboveLimits?: Layer
  belowLimits?: Layer
  /** Goes around the fetch at the bottom, so that all above it see one request. */
  overFetch?: Middleware
}

export function standardStack(settings: ClientSettings, extra: ExtraLayers = {}): Stack {
  const { onEvent } = settings
  const outer = [throwOnErrorLayer, extra.aboveRetry, retryLayer()]
  // The rate comes last, since it cannot be given back as a slot can, and must hold when the request leaves.
  const limits = [settings.hedge, settings.circuitBreaker, settings.concurrency, settings.rateLimit]
  const inner = [extra.belowLimits, settings.propagateDeadline, onEvent && attemptEventsLayer]
  return {
    listen: joinLayers([onEvent && listenerLayer(onEvent)]),
    full: joinLayers([...outer, outageLayer(), extra.aboveLimits, ...limits, ...inner]),
    unlimited: joinLayers([...outer, extra.aboveLimits, ...inner]),
  }
}
