import { RETRY_AFTER } from '../faults/faults.ts'
import { describeTime, type Exchange, labelOf, type Trace } from '../scheduler/trace.ts'
import { type Detector, retriesOf, triesOf } from './detector.ts'

/** A task that has made this many tries, and has not ended, is retrying rather than hanging. */
const MANY = 5

export const isEndless = (trace: Trace): boolean => !trace.outcome && triesOf(trace).length >= MANY

export const retryStorm: Detector = (trace, baseline) => {
  const tries = triesOf(trace)
  const [first] = tries
  if (!first) return undefined
  const line = first.site.line
  const cure =
    'Limit the attempts, wait longer after each, and obey Retry-After. createFetch() and withRetry() from @belay/core do all three.'
  if (isEndless(trace))
    return {
      line,
      what: `${labelOf(first)} was tried ${tries.length} times, and the task had still not given up.`,
      cure,
    }
  const waitOf = ({ sentAt, repeats }: Exchange) => sentAt - (repeats?.endedAt ?? -Infinity)
  const early =
    first.fault === '429' ? retriesOf(trace, baseline).find((retry) => waitOf(retry) < RETRY_AFTER) : undefined
  if (!early) return undefined
  return {
    line,
    what: `${labelOf(first)} was sent again after ${describeTime(waitOf(early))}, though its 429 said Retry-After: ${RETRY_AFTER / 1000}.`,
    cure,
  }
}
