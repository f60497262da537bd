// Prevents callers from waiting on an origin that is down, and from burying it as it comes back.
import { amount, callback, check, count, switchable } from '../base/options.ts'
import type { Layer } from '../call/call.ts'
import type { CircuitState } from '../call/events.ts'
import type { Middleware } from '../call/types.ts'
import { breakerLayer } from '../limits/circuit/breaker.ts'
import { toMiddleware } from '../send/to-middleware.ts'

/** When a circuit opens, and for how long. */
export interface CircuitBreakerOptions {
  /** The share of attempts in the window that must fail, above 0 and up to 1. Default: 0.5. */
  failureRatio?: number | undefined
  /** The fewest attempts to judge by. That many failures in a row open it too, however slowly they come. Default: 20. */
  minimumCalls?: number | undefined
  /** How far back attempts count. Default: 30 s. */
  window?: number | undefined
  /** How long it stays open before one probe goes through. Default: 5 s. */
  cooldown?: number | undefined
  /** Told of each change. What it throws is ignored. */
  onChange?: ((change: { origin: string; state: CircuitState; previous: CircuitState }) => void) | undefined
}

const readBreaker = switchable({
  failureRatio: check<number>(
    'above 0 and at most 1',
    (ratio: number) => typeof ratio === 'number' && ratio > 0 && ratio <= 1,
  ),
  minimumCalls: count,
  window: amount,
  cooldown: amount,
  onChange: callback<CircuitBreakerOptions['onChange']>(),
})

export function circuitBreakerLayer(given: unknown): Layer | false {
  const options = readBreaker(given, 'circuitBreaker')
  return options && breakerLayer({ failureRatio: 0.5, minimumCalls: 20, window: 30_000, cooldown: 5000, ...options })
}

/**
 * Rejects at once with `CircuitOpenError` while an origin is failing. By default it opens when half of at least 20
 * attempts in 30 s failed, and probes after 5 s. Failures are 5xx answers, network errors, broken bodies and the call's
 * own timeouts.
 */
export const circuitBreaker = (options: boolean | CircuitBreakerOptions = true): Middleware =>
  toMiddleware(circuitBreakerLayer(options))
