import type { Fault } from './faults/faults.ts'

/** The code to explore. If it takes `signal`, that is aborted in some runs. */
export type Task<T> = (context: { signal: AbortSignal }) => T | PromiseLike<T>

/** The kinds of mistake that are looked for. */
export type FindingKind =
  | 'hang'
  | 'orphan'
  | 'unhandled-rejection'
  | 'race'
  | 'repeated-write'
  | 'ignored-abort'
  | 'lost-error'
  | 'leak'
  | 'retry-storm'
  | 'check'

/** One mistake. Pass its `scenario` as `only` to replay it. */
export interface Finding {
  kind: FindingKind
  scenario: string
  message: string
}

/** A request of a run. */
export interface SentRequest {
  method: string
  url: string
  headers: Record<string, string>
  /** As text. Empty if there was none. */
  body: string
  /** What was done to it, if anything. */
  fault: Fault | undefined
  /** The status that the task got, if it got one. */
  status: number | undefined
}

/** How a run ended: with a `value` or an `error`. */
export interface RunResult<T> {
  value?: T
  error?: unknown
  scenario: string
  requests: SentRequest[]
}

/** The options of `explore`. */
export interface ExploreOptions<T = unknown> {
  /** Runs before each run, to reset the test's state. Default: none. */
  before?: (() => unknown) | undefined
  /** Runs after each run that has ended. What it throws is a finding. Default: none. */
  check?: ((run: RunResult<T>) => unknown) | undefined
  /** Kinds that are not reported. Default: none. */
  allow?: readonly FindingKind[] | undefined
  /** The one scenario to run, after two runs with no fault. Default: all. */
  only?: string | undefined
  /** Past this, the scenarios are sampled, in the same way each time. Default: 1,000. */
  maxRuns?: number | undefined
}

/** What an exploration that has found nothing resolves to. */
export interface ExploreResult {
  runs: number
  /** Present if `maxRuns` has left scenarios out. */
  sampled?: true
}
