import { labelOf, ownRequests } from '../scheduler/trace.ts'
import { type Detector, triesOf } from './detector.ts'
import { isEndless } from './retry-storm.ts'

export const hang: Detector = (trace) => {
  if (trace.outcome || trace.isUncertain || isEndless(trace)) return undefined
  const stuck = ownRequests(trace).find(({ state }) => state === 'open' || state === 'stalled')
  if (!stuck) {
    return {
      line: triesOf(trace)[0]?.site.line,
      what: 'The task had not ended after an hour, with no request open.',
      cure: 'Some promise is never settled on this path. Reject it on failure and on an abort too, or bound the wait with withTimeout from @belay/core.',
    }
  }
  return {
    line: stuck.site.line,
    what: `The task was still waiting for ${stuck.state === 'stalled' ? 'the body of ' : ''}${labelOf(stuck)} after an hour.`,
    cure: 'Give the call a time limit that lasts until its body has been read: pass { signal: AbortSignal.timeout(10_000) }, or use createFetch() from @belay/core.',
  }
}
