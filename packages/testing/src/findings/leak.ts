import { describeTime } from '../scheduler/trace.ts'
import type { Detector } from './detector.ts'
import { orphanOf } from './orphan.ts'

/** A shorter timer holds no process for long enough to matter. */
const SHORTEST = 250

export const leak: Detector = (trace) => {
  // What an orphan still holds is part of that mistake.
  if (!trace.outcome || trace.isUncertain || orphanOf(trace)) return undefined
  const timer = trace.timersAtEnd.find(({ delay }) => delay >= SHORTEST)
  if (timer) {
    return {
      line: timer.site.line,
      what: `The task ended and left a timer of ${describeTime(timer.delay)}, which holds the process open.`,
      cure: 'Clear it in a finally block, or use AbortSignal.timeout(), or withTimeout() from @belay/core.',
    }
  }
  // A body that is still unread rightly follows the signal.
  const hasOpenBody = trace.requests.some(
    ({ state, isBodyDone }) => (state === 'answered' || state === 'stalled') && !isBodyDone,
  )
  const [site] = trace.listenersLeft
  if (!site || hasOpenBody || trace.abortedAt !== undefined) return undefined
  return {
    line: site.line,
    what: 'The task ended and left a listener on its signal. On a signal that lives long, each call leaves one more.',
    cure: '{ once: true } removes it only if the signal aborts. Remove it in a finally block, or hand the signal on to createFetch() from @belay/core.',
  }
}
