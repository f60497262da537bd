import type { GiveUpReason } from '../errors/retry-error.ts'

/** What one attempt means. It is worked out once, where the attempt ends, and every layer acts on it. */
export interface Verdict {
  /** What happened, as `describeError` names it. */
  readonly code: string
  /** Only the origin's faults count against its circuit. `setup` is a lasting mismatch, such as a bad certificate. */
  readonly fault: 'origin' | 'setup' | 'caller' | 'nobody'
  /** Whether another try could end differently. */
  readonly transient: boolean
  /** False only with proof that the server did nothing with this request. */
  readonly mayHaveActed: boolean
  /** Whether the operation, in this attempt or an earlier one, may have done something that must not be done twice. */
  readonly unsafe: boolean
  /** Whether the origin refused it for a quota, and expects it again later. */
  readonly throttled: boolean
  /** How long we were asked to wait, in milliseconds. */
  readonly retryAfter: number | undefined
  /** Whether it was the sign-in that failed, and the call itself was not sent. */
  readonly isSignIn?: boolean
  /** Why this call must make no further attempt, if a layer below has waited all that it may, or was told to stop. */
  readonly giveUp?: GiveUpReason | undefined
}

/** What is not given is assumed: it will not pass, and the server may have acted. */
export const verdict = (code: string, fault: Verdict['fault'], details?: Partial<Verdict>): Verdict => ({
  code,
  fault,
  transient: false,
  mayHaveActed: true,
  unsafe: false,
  throttled: false,
  retryAfter: undefined,
  ...details,
})

export const SUCCESS = verdict('OK', 'nobody')
export const ABORTED = verdict('ABORTED', 'nobody')

/** Whether Belay's own circuit or queue turned the work away. */
export const wasTurnedAway = ({ code }: Verdict): boolean => code === 'CIRCUIT_OPEN' || code === 'OVERLOADED'
