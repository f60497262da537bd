import type { BelayEvent } from '@belay/core'
import type { Meter } from '@opentelemetry/api'
import { serverOf } from './attributes.ts'

/** What `rateLimit: true` and `concurrency: true` have learned. */
export function recordLimits(meter: Meter): (event: BelayEvent & { type: 'limit' }) => void {
  const gauge = (name: string, unit: string, description: string) => meter.createGauge(name, { unit, description })
  const gauges = {
    rate: gauge('belay.limit.rate', '{request}/s', 'The quota that was last learned'),
    concurrency: gauge('belay.limit.concurrency', '{request}', 'How many requests an origin is given at once'),
  }
  return (event) => gauges[event.kind].record(event.limit, serverOf(event))
}
