import type { BelayEvent } from '@belay/core'
import type { Meter } from '@opentelemetry/api'
import { serverOf } from './attributes.ts'

/** In seconds. The SDK's own buckets are made for milliseconds, and would put most waits in the first. */
const BUCKETS = [0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300]

/** Pauses for a quota or an outage. One holds back many calls, so it has no method. */
export function recordWaits(meter: Meter): (event: BelayEvent & { type: 'wait' }) => void {
  const waits = meter.createCounter('belay.waits', { unit: '{wait}', description: 'Pauses for a quota or an outage' })
  const duration = meter.createHistogram('belay.wait.duration', {
    unit: 's',
    description: 'How long each pause was to last',
    advice: { explicitBucketBoundaries: BUCKETS },
  })
  return (event) => {
    const attributes = { ...serverOf(event), 'belay.reason': event.reason }
    waits.add(1, attributes)
    duration.record(event.delay / 1000, attributes)
  }
}
