import { isTarget } from '../scheduler/scenario.ts'
import type { Exchange, Trace } from '../scheduler/trace.ts'

/** The two runs in which nothing went wrong. `usual` is the later, after anything that is done only once. */
export interface Baseline {
  usual: Trace
  again: Trace
}

/** A mistake that a run shows. */
export interface Sign {
  /** The line to blame. Signs of one kind on one line are one mistake. */
  line: string | undefined
  /** What happened, in a sentence. */
  what: string
  cure: string
}

export type Detector = (trace: Trace, baseline: Baseline) => Sign | undefined

/** The tries of the request that has met the fault. */
export const triesOf = (trace: Trace): Exchange[] =>
  trace.scenario.fault ? trace.requests.filter((request) => isTarget(request, trace.scenario.target)) : []

/** The repeats among them, unless the task sends that very request as often when nothing fails, as when it polls. */
export function retriesOf(trace: Trace, { usual }: Baseline): Exchange[] {
  const [first, ...repeats] = triesOf(trace)
  const model = usual.requests.find((request) => isTarget(request, first))
  const countLike = (one: Exchange | undefined, { requests }: Trace) =>
    requests.filter(({ method, url, body }) => method === one?.method && url.href === one.url.href && body === one.body)
      .length
  return countLike(model, usual) > 1 && countLike(first, trace) <= countLike(model, usual) ? [] : repeats
}
