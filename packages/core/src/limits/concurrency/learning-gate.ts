import { once } from '../../base/values.ts'
import type { Call } from '../../call/call.ts'
import { verdictOn } from '../../call/judge.ts'
import type { Download } from '../../response/download.ts'
import { downloadOf } from '../../response/response.ts'
import { now } from '../../signal/timer.ts'
import { SUCCESS, type Verdict } from '../../verdict/verdict.ts'
import { Gate, type Release } from '../gate.ts'
import { limitReporter } from '../limit-reporter.ts'
import type { Place } from '../places.ts'
import { type Ending, LearnedConcurrency, type LoadTicket } from './learned-concurrency.ts'
import { whenDoneOrPaused } from './paused-reader.ts'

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

/** When this read begins, the body is flowing, so its request no longer waits for a worker. */
const FLOWING = 4

/** As many requests as the origin turns out to bear. Each counts until its headers arrive, and while its body is waited for. */
export class LearningGate extends Gate {
  readonly reason = 'slot'
  readonly #concurrency = new LearnedConcurrency()
  readonly #report = limitReporter('concurrency', this.#concurrency.limit)

  protected get opensAt(): number {
    return this.#concurrency.opensAt
  }

  protected override timeNeeded(): number {
    // Just before its deadline a call is refused, rather than left to time out.
    return Math.max(5, this.#concurrency.timeNeeded)
  }

  /** In a lasting overload, serving in order would send every call at its last moment. */
  protected override chooseNext(first: Place, last: Place): Place {
    return now() - first.since > (first.deadline - first.since) / 4 ? last : first
  }

  protected take(call: Call): Release {
    const timeLimit = Math.min(call.lifetime.deadline - now(), call.plan.attemptTimeout)
    const ticket = this.#concurrency.send(now(), timeLimit)
    return (outcome) => {
      const ending = outcome && endingOf(verdictOn(call, outcome))
      const download = ending === 'answered' && outcome?.response && downloadOf(outcome.response)
      if (download) this.#followBody(call, ticket, download)
      else this.#settle(call, ticket, ending)
    }
  }

  /** An origin may send its headers first and do the work after. Time for which nobody reads is not the origin's. */
  #followBody(call: Call, ticket: LoadTicket, download: Download): void {
    const untilHeaders = now() - ticket.sentAt
    let readSince: number | undefined
    const finish = once((isPaused: boolean) => {
      if (readSince === undefined) this.#concurrency.resume()
      const sentAt = (isPaused ? now() : (readSince ?? now())) - untilHeaders
      readSince = now()
      this.#settle(call, { ...ticket, sentAt }, endingOf(download.verdict ?? SUCCESS))
    })
    download.onRead(() => {
      if (readSince === undefined) this.#concurrency.resume()
      readSince ??= now()
      if (download.reads >= FLOWING) finish(false)
    })
    this.#concurrency.suspend()
    whenDoneOrPaused(download, () => finish(!download.verdict))
    this.wake()
  }

  #settle(call: Call, ticket: LoadTicket, ending: Ending | undefined): void {
    this.#concurrency.settle(ticket, now(), ending)
    this.#report(call, this.#concurrency.limit)
    this.wake()
  }
}
