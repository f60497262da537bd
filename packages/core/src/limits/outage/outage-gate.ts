import type { Call } from '../../call/call.ts'
import { verdictOn } from '../../call/judge.ts'
import { answerOf, type RequestOutcome } from '../../call/outcome.ts'
import { isIdempotent } from '../../request/arguments.ts'
import { Lifetime } from '../../signal/lifetime.ts'
import { now, Timer } from '../../signal/timer.ts'
import type { Verdict } from '../../verdict/verdict.ts'
import { Gate, type Release } from '../gate.ts'
import type { Place } from '../places.ts'
import { Outage, type OutageTicket } from './outage.ts'

/** A 500 is the call's own. The rest are what a dead server, or a proxy in front of one, gives. */
export const isSignOfOutage = ({ code, fault, transient }: Verdict): boolean =>
  code === 'CIRCUIT_OPEN' || (fault === 'origin' && transient && code !== 'HTTP_500')

/** Whether the origin itself has answered, be it with a 404. */
export const isAnswer = (outcome: RequestOutcome, { fault }: Verdict): boolean =>
  answerOf(outcome) !== undefined && fault !== 'origin' && fault !== 'caller'

const TIME_IS_UP = Symbol('time is up')

const isSafeToRepeat = (call: Call) => isIdempotent(call, (call.plan.retry || undefined)?.methods)

/** The calls that wait for one origin to come back. */
export class OutageGate extends Gate {
  readonly reason = 'outage'
  /** Aborted when the origin goes down, which the calls in queues further in must hear of. */
  untilDown = new Lifetime()
  /** Whether the origin has ever given a good answer. If not, the address may simply be wrong. */
  hasAnswered = false
  readonly #outage = new Outage()

  get downSince(): number | undefined {
    return this.#outage.since
  }

  protected get opensAt(): number {
    return this.#outage.opensAt
  }

  protected override isPause(): boolean {
    return this.downSince !== undefined
  }

  /** A probe that fails costs nothing if it can be sent again. */
  protected override chooseNext(): Place | undefined {
    return this.downSince === undefined ? undefined : this.find(isSafeToRepeat)
  }

  /** As `pass`, but after `ms` the call goes anyway, to fail as it would have. */
  passWithin(call: Call, ms: number): Release | Promise<Release> {
    if (ms <= 0) return this.watch(call)
    const place = this.placeFor(call)
    const passed = this.pass(place)
    if (typeof passed === 'function') return passed
    const timer = new Timer(ms, () => place.abort(TIME_IS_UP))
    const goAnyway = (reason: unknown) => (reason === TIME_IS_UP ? this.watch(call) : Promise.reject(reason))
    return passed.catch(goAnyway).finally(() => timer.stop())
  }

  /** For a request that does not wait here, but whose end tells of the origin all the same. */
  watch(call: Call): Release {
    const ticket = { sentAt: now() }
    return (outcome) => this.#hear(call, outcome, ticket)
  }

  protected take(call: Call): Release {
    const ticket = this.#outage.send(now())
    return (outcome) => this.#hear(call, outcome, ticket)
  }

  #hear(call: Call, outcome: RequestOutcome | undefined, ticket: OutageTicket): void {
    const verdict = outcome && verdictOn(call, outcome)
    if (verdict && isAnswer(outcome, verdict)) {
      this.hasAnswered = true
      this.#outage.answered(ticket, now())
    } else if (verdict && isSignOfOutage(verdict) && this.hasAnswered) this.#fail(call, verdict, ticket)
    else this.#outage.dropped(ticket)
    this.wake()
  }

  #fail(call: Call, { mayHaveActed, retryAfter }: Verdict, ticket: OutageTicket): void {
    const { history } = call.state
    const wasUp = this.downSince === undefined
    this.#outage.failed(ticket, now(), {
      isProof: !mayHaveActed,
      callId: history?.startedAt ?? 0,
      isFirstAttempt: history?.attempts.length === 1,
      lostWrite: mayHaveActed && !isSafeToRepeat(call),
      retryAfter,
    })
    if (!wasUp || this.downSince === undefined) return
    const { untilDown } = this
    this.untilDown = new Lifetime()
    untilDown.abort(undefined)
  }
}
