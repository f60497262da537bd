import type { RetrySettings } from './options.ts'

/** What is to be done with a call. Each layer reads its own field. */
export interface Plan {
  /** The time limits to apply here. `Infinity` is none. */
  readonly timeout: number
  readonly attemptTimeout: number
  readonly idleTimeout: number
  /** Whether someone, here or further out, has chosen that limit or turned it off. If not, it is a default. */
  readonly hasTimeout: boolean
  readonly hasAttemptTimeout: boolean
  readonly hasIdleTimeout: boolean
  /** The retry options in force, from here or further out. `undefined` if nobody has any. */
  readonly retry: RetrySettings | false | undefined
  /** Whether the retrying is done here. */
  readonly ownsRetry: boolean
  /** Whether a cut download is resumed here. The outermost retry does it. */
  readonly resume: boolean
  readonly hasHedge: boolean
  readonly ownsHedge: boolean
  readonly throwOnError: boolean
  /** Whether it has reached the installed client. */
  readonly isInstalled: boolean
}

const NO_PLAN: Plan = {
  timeout: Infinity,
  attemptTimeout: Infinity,
  idleTimeout: Infinity,
  hasTimeout: false,
  hasAttemptTimeout: false,
  hasIdleTimeout: false,
  retry: undefined,
  ownsRetry: false,
  resume: false,
  hasHedge: false,
  ownsHedge: false,
  throwOnError: false,
  isInstalled: false,
}

/** What a call starts with: the choices made above it. The timers for those are running there already. */
export const inheritPlan = (above: Plan | undefined): Plan =>
  above ? { ...above, attemptTimeout: Infinity, idleTimeout: Infinity } : NO_PLAN
