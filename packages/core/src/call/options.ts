import { type Checked, callback, check, count, flag, limit, listOf, switchable } from '../base/options.ts'
import { sharedKey } from '../base/singleton.ts'
import { policyChecks } from '../retry/policy.ts'
import type { Progress } from './types.ts'

/** The key in `init.belay` for what only Belay's own functions ask of a call. */
export const INTERNAL: unique symbol = sharedKey('internal') as never

export interface InternalOptions {
  /** Read this much of a good response inside its attempt, so that a body which is cut off is retried. */
  prefetchBytes?: number
  /** The `Idempotency-Key` was made for this call. A task that makes the call again would send another. */
  isKeyForOneCall?: boolean
  /** The call has set or removed `Authorization` itself, so an API's token is left off. */
  skipsToken?: boolean
}

const methodName = check<string>('a list of method names', (value) => typeof value === 'string')

export const retryCheck = switchable({
  ...policyChecks,
  methods: listOf((value, name) => methodName(value, name).toUpperCase()),
  statuses: listOf(count),
  maxRetryAfter: limit,
  maxReplayBytes: limit,
  budget: flag,
  resume: flag,
})

/** The options that a client has, and that a call can override. */
export const sharedChecks = {
  timeout: limit,
  attemptTimeout: limit,
  idleTimeout: limit,
  retry: retryCheck,
  throwOnError: flag,
  ambient: flag,
}

export const callChecks = { ...sharedChecks, onProgress: callback<(progress: Progress) => void>() }

export type RetrySettings = Exclude<ReturnType<typeof retryCheck>, false>

/** `init.belay`, checked. */
export type CallSettings = Checked<typeof callChecks> & { [INTERNAL]?: InternalOptions | undefined }
