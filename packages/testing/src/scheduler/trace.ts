import { inspect } from 'node:util'
import type { Outgoing } from '../faults/arguments.ts'
import type { Fault } from '../faults/faults.ts'
import type { TaskTimer } from '../world/clock.ts'
import type { Site } from '../world/site.ts'
import type { Scenario, Target } from './scenario.ts'

/** One request of a run, and what became of it. Times are simulated milliseconds since the run began. */
export interface Exchange extends Omit<Outgoing, 'call'>, Target {
  readonly site: Site
  readonly isDetached: boolean
  readonly sentAt: number
  readonly fault: Fault | undefined
  /** The request that it repeats, which had met a fault. */
  readonly repeats: Exchange | undefined
  readonly isAfterAbort: boolean
  readonly isAfterEnd: boolean
  /** Another request was open beside it. */
  hasCompany: boolean
  /** `stalled` is a reader that waits for a body. */
  state: 'open' | 'answered' | 'stalled' | 'failed' | 'aborted'
  endedAt?: number
  status?: number
  /** The failure that the task was given. */
  error?: unknown
  isBodyDone?: boolean
}

/** All that happened in a run. */
export interface Trace {
  readonly scenario: Scenario
  readonly requests: Exchange[]
  readonly timeline: { time: number; text: string }[]
  /** Nothing, if the task never ended. */
  outcome?: { value: unknown } | { error: unknown }
  endedAt?: number
  /** Its value, as plain data. */
  snapshot?: unknown
  abortedAt?: number
  tookSignal: boolean
  /** The task has said that some of its work is to go on after an abort, as with `shield`. */
  outlivesAbort: boolean
  /** How often the task has waited with no request open. */
  waits: number
  /** The run was cut short, or waited for something real that never came. */
  isUncertain: boolean
  /** What was left when the task ended. */
  openAtEnd: Exchange[]
  timersAtEnd: TaskTimer[]
  listenersLeft: Site[]
  readonly unhandled: unknown[]
}

/** Those that the task has not given to `detach`. */
export const ownRequests = ({ requests }: Trace): Exchange[] => requests.filter(({ isDetached }) => !isDetached)

/** How a message names a request. Its query may hold a secret. */
export const labelOf = ({ method, url }: Pick<Exchange, 'method' | 'url'>): string =>
  `${method} ${url.origin}${url.pathname}`

export function describeTime(ms: number): string {
  if (ms < 1000) return `${ms} ms`
  return ms < 120_000 ? `${Number((ms / 1000).toFixed(1))} s` : `${Math.round(ms / 60_000)} min`
}

/** Anything that was thrown, in one line. */
export function describeThrown(thrown: unknown): string {
  const { name, message } = Object(thrown)
  return (typeof message === 'string' ? `${name}: ${message}` : inspect(thrown, { depth: 1 }))
    .replace(/\s+/g, ' ')
    .slice(0, 160)
}
