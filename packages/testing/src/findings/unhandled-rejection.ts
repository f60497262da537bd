import { isTarget } from '../scheduler/scenario.ts'
import { describeThrown } from '../scheduler/trace.ts'
import type { Detector } from './detector.ts'

export const unhandledRejection: Detector = (trace) => {
  if (trace.unhandled.length === 0) return undefined
  const request = trace.requests.find((each) => isTarget(each, trace.scenario.target))
  return {
    line: request?.site.line,
    what: `A promise failed with ${describeThrown(trace.unhandled[0])}, and nobody was listening. That ends a Node process.`,
    cure: 'Await a promise before you await anything else. For calls side by side, use all() or scope() from @belay/core, and detach() for one that is meant to run on.',
  }
}
