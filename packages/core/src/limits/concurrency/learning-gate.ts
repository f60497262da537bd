import type { Call } from '../../call/call.ts'
import { verdictOn } from '../../call/judge.ts'
import { now } from '../../signal/timer.ts'
import type { Verdict } from '../../verdict/verdict.ts'
import { Gate, type Release } from '../gate.ts'
import { limitReporter } from '../limit-reporter.ts'
import { type Ending, LearnedConcurrency } from './learned-concurrency.ts'

const ENDINGS: Record<string, Ending> = {
  OK: 'answered',
  HTTP_503: 'rejected',
  HTTP_529: 'rejected',
  HTTP_504: 'timed-out',
  HTTP_524: 'timed-out',
  TIMEOUT: 'timed-out',
  ABORTED: 'timed-out',
}

/** Other failures come quickly or slowly for reasons of their own. A 404 and its like are answers. */
const endingOf = ({ code, fault }: Verdict): Ending | undefined =>
  ENDINGS[code] ?? (fault === 'setup' && code.startsWith('HTTP_') ? 'answered' : undefined)

/** As many requests as the origin turns out to bear, each counted until its headers arrive. */
export class LearningGate extends Gate {
  override readonly givesSlots = true
  readonly #concurrency = new LearnedConcurrency()
  readonly #report = limitReporter('concurrency', this.#concurrency.limit)

  protected get opensAt(): number {
    return this.#concurrency.opensAt
  }

  protected override timeNeeded(): number {
    // Just before its deadline a call is refused, rather than left to time out.
    return Math.max(5, this.#concurrency.timeNeeded)
  }

  protected take(call: Call): Release {
    const timeLimit = Math.min(call.lifetime.deadline - now(), call.plan.attemptTimeout)
    const ticket = this.#concurrency.send(now(), timeLimit)
    return (outcome) => {
      this.#concurrency.settle(ticket, now(), outcome && endingOf(verdictOn(call, outcome)))
      this.#report(call, this.#concurrency.limit)
      this.wake()
    }
  }
}
