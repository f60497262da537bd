import { inspect } from 'node:util'
import { differs } from '../scheduler/snapshot.ts'
import { describeThrown, ownRequests, type Trace } from '../scheduler/trace.ts'
import type { Detector } from './detector.ts'

const show = (value: unknown) => inspect(value, { depth: 4, breakLength: Infinity }).slice(0, 200)

export const race: Detector = (trace, { usual, again }) => {
  const { scenario, outcome, snapshot } = trace
  if (!scenario.order || !outcome || trace.isUncertain || typeof snapshot === 'symbol') return undefined
  // A time limit of a few milliseconds, or a mock's own error, has changed more than the order.
  const failures = (run: Trace) => run.requests.filter(({ state }) => state === 'aborted' || state === 'failed').length
  if (failures(trace) !== failures(usual)) return undefined
  if ('value' in outcome && !differs(snapshot, usual.snapshot, again.snapshot)) return undefined
  const result = 'error' in outcome ? `threw ${describeThrown(outcome.error)}` : `gave ${show(snapshot)}`
  return {
    line: ownRequests(usual).find(({ hasCompany }) => hasCompany)?.site.line,
    what: `With the answers in another order the task ${result}, where it usually gives ${show(usual.snapshot)}.`,
    cure: 'Concurrent callbacks change shared state, as in sum += await … or list.push(await …). Have each return its value, and combine them afterwards.',
  }
}
