import type { Call } from '../call/call.ts'
import { emit } from '../call/events.ts'

/** Gives a `limit` event when a learned limit has moved by a tenth from the one last reported. */
export function limitReporter(kind: 'rate' | 'concurrency', reported = 0): (call: Call, limit: number) => void {
  return (call, limit) => {
    if (limit === Infinity || Math.abs(limit - reported) < reported / 10) return
    reported = limit
    emit(call, { type: 'limit', kind, limit })
  }
}
