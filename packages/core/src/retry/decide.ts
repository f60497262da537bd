// Why was it not retried? Every reason is in `decide`, in the order that they are tried.
import { amount } from '../base/options.ts'
import { DEFAULT_ATTEMPTS, DEFAULT_MAX_RETRY_AFTER, type Outcome, type RetryPolicy } from '../call/retry-policy.ts'
import type { GiveUpReason } from '../errors/retry-error.ts'
import { now } from '../signal/timer.ts'
import type { History } from '../verdict/history.ts'
import type { Verdict } from '../verdict/verdict.ts'
import { backoff, jitter, quotaGuess, quotaJitter } from './backoff.ts'
import type { Job } from './job.ts'

/** A server that makes a client wait this long is pacing it, and needs no budget to protect it. */
const PACING = 1000

/** The wait before the next attempt, or the reason that there is none. `below` is the history of a loop further in. */
export async function decide<T>(
  job: Job<T>,
  outcome: Outcome,
  verdict: Verdict,
  below: History | undefined,
): Promise<number | GiveUpReason> {
  const { lifetime, policy, history } = job
  const { attempts = DEFAULT_ATTEMPTS, maxRetryAfter = DEFAULT_MAX_RETRY_AFTER, shouldRetry } = policy

  // A layer below has put this very outcome to `shouldRetry`.
  if (verdict.giveUp === 'permanent') return 'permanent'

  // The verdict says whether another try could help: see `verdict/status.ts` and `verdict/network-tables.ts`.
  // A fetch may be repeated if its method is one of `methods` or it has a key; a task, if it sent nothing unsafe.
  // A loop below that ran out of budget, or was told to wait too long, has spoken for this one too.
  const wasHeldBack = below?.reason === 'budget' || below?.reason === 'retry-after'
  const byDefault = verdict.transient && job.mayRepeat(verdict) && !wasHeldBack
  const byUser = shouldRetry ? await lifetime.race(shouldRetry(outcome)) : undefined
  if (!(byUser ?? byDefault)) return 'permanent'

  if (verdict.giveUp) return verdict.giveUp
  if (history.spent >= attempts) return 'exhausted'
  if ((verdict.retryAfter ?? 0) > maxRetryAfter) return 'retry-after'

  const timeLeft = lifetime.deadline - now()
  const [shortest, preferred] = waitAfter(outcome.attempt, verdict, policy)
  if (shortest > timeLeft) return 'deadline'
  const wait = preferred < timeLeft ? preferred : shortest

  // A streamed body that was too long to keep, or that failed, cannot be sent again.
  if (job.rewind && !(await job.rewind(verdict))) return 'permanent'
  const isFree = verdict.throttled && wait >= PACING
  if (!isFree && job.spend?.() === false) return 'budget'
  return wait
}

/** The shortest wait that is allowed, and that wait with its jitter. */
function waitAfter(attempt: number, verdict: Verdict, { delay }: RetryPolicy): [number, number] {
  const guess = verdict.throttled && delay === undefined ? quotaGuess(attempt) : 0
  const serverWait = verdict.retryAfter ?? guess
  const ownWait = typeof delay === 'number' ? delay : amount((delay ?? backoff)(attempt), 'delay()')
  const spread = verdict.throttled ? quotaJitter(serverWait, attempt) : jitter(serverWait)
  return [Math.max(ownWait, serverWait), Math.max(ownWait, serverWait + spread)]
}
