import type { BelayEvent } from '@belay/core'
import { type MeterProvider, metrics, type TracerProvider, trace } from '@opentelemetry/api'
import { recordMetrics } from './metrics.ts'
import { recordSpans } from './spans.ts'

/** The options of `telemetry()`. */
export interface TelemetryOptions {
  /** Whether to make a span for each request. Turn it off where another instrumentation traces fetch. Default: true. */
  spans?: boolean | undefined
  /** Default: the global one. */
  tracerProvider?: TracerProvider | undefined
  /** Default: the global one. */
  meterProvider?: MeterProvider | undefined
}

const SCOPE = '@belay/otel'

/**
 * An `onEvent` listener that records a span for each request, passes the trace context on, and counts retries, give-ups,
 * timeouts, resumes, hedges, waits and circuit changes.
 *
 * @example createFetch({ onEvent: telemetry() })
 */
export function telemetry(options: TelemetryOptions = {}): (event: BelayEvent) => void {
  const { spans = true, tracerProvider = trace, meterProvider, ...unknown } = options
  const [misspelt] = Object.entries(unknown).find(([, value]) => value !== undefined) ?? []
  if (misspelt)
    throw new TypeError(`telemetry has no option ${misspelt}; it takes spans, tracerProvider, meterProvider`)
  if (typeof spans !== 'boolean') throw new TypeError('telemetry.spans must be true or false')

  const toSpans = spans ? recordSpans(tracerProvider, SCOPE) : undefined
  let provider: MeterProvider | undefined
  let toMetrics: (event: BelayEvent) => void
  return (event) => {
    toSpans?.(event)
    // Unlike a tracer, a meter that was made before the SDK started stays silent for good.
    const current = meterProvider ?? metrics.getMeterProvider()
    if (current !== provider) toMetrics = recordMetrics(current.getMeter(SCOPE))
    provider = current
    toMetrics(event)
  }
}
