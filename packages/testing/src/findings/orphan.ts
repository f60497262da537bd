import { type Exchange, labelOf, ownRequests, type Trace } from '../scheduler/trace.ts'
import type { Detector } from './detector.ts'

export function orphanOf(trace: Trace): Exchange | undefined {
  return ownRequests(trace).find((request) => request.isAfterEnd || trace.openAtEnd.includes(request))
}

export const orphan: Detector = (trace) => {
  const request = orphanOf(trace)
  const isMeant = trace.outlivesAbort && trace.abortedAt !== undefined
  if (!request || isMeant || trace.isUncertain) return undefined
  const hasFailed = trace.scenario.fault !== undefined || trace.abortedAt !== undefined
  return {
    line: request.site.line,
    what: request.isAfterEnd
      ? `${labelOf(request)} was sent after the task had ended.`
      : `The task ended while ${labelOf(request)} was still open.`,
    cure: hasFailed
      ? 'Promise.all and Promise.race stop nothing. Abort the other calls and wait for them, as all() and scope() from @belay/core do.'
      : 'Await every call: forEach drops the promises of an async callback. Use all() from @belay/core, or detach() for work that is meant to run on.',
  }
}
