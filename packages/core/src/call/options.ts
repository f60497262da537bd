import { type Checked, callback, check, count, flag, limit, listOf, switchable } from '../base/options.ts'
import { policyChecks } from './retry-policy.ts'
import type { Progress } from './types.ts'

const methodName = check<string>('a list of method names', (value) => typeof value === 'string')

export const retryCheck = switchable({
  ...policyChecks,
  methods: listOf((value, name) => methodName(value, name).toUpperCase()),
  statuses: listOf(count),
  maxRetryAfter: limit,
  maxOutage: limit,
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

export const callChecks = { ...sharedChecks, onProgress: callback<(progress: Progress) => void>(), prefetch: limit }

export type RetrySettings = Exclude<ReturnType<typeof retryCheck>, false>

/** `init.belay`, checked. */
export type CallSettings = Checked<typeof callChecks>
