import { isTarget } from '../scheduler/scenario.ts'
import { describeTime, labelOf, ownRequests } from '../scheduler/trace.ts'
import type { Detector } from './detector.ts'

const MAX_DELAY = 2000

export const ignoredAbort: Detector = (trace) => {
  const { abortedAt, endedAt = Infinity } = trace
  if (abortedAt === undefined || trace.outlivesAbort || trace.isUncertain) return undefined
  const requests = ownRequests(trace)
  const cure =
    'Pass the signal to every fetch and every wait, and do not retry once it has aborted. withRetry() and sleep() from @belay/core do that.'
  const later = requests.find(({ isAfterAbort }) => isAfterAbort)
  if (later) return { line: later.site.line, what: `${labelOf(later)} was sent after the signal had aborted.`, cure }
  if (endedAt - abortedAt <= MAX_DELAY) return undefined
  const length = endedAt === Infinity ? 'an hour' : describeTime(endedAt - abortedAt)
  const last = requests.find((request) => isTarget(request, trace.scenario.target)) ?? requests.at(-1)
  return { line: last?.site.line, what: `The task went on for ${length} after the signal had aborted.`, cure }
}
