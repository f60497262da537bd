// Prevents twenty calls from signing in twenty times, and one caller's abort from failing them all.

import { asDetached } from '../base/test-hooks.ts'
import { noop } from '../base/values.ts'
import { timedOut } from '../errors/timeout-error.ts'
import { valueFor, withNoOwner, withValue } from '../signal/context.ts'
import { outsideItem } from '../signal/job-item.ts'
import { Lifetime } from '../signal/lifetime.ts'
import { now, within } from '../signal/timer.ts'
import { raceLimits, start } from '../tasks/run.ts'
import { apartFromTasks, type Patience, patienceAround, type TaskLifetime } from '../verdict/task-lifetime.ts'
import { type IssuedToken, Token } from './token.ts'

/** Signs in. */
export type TokenSource = (context: { signal: AbortSignal }) => IssuedToken | PromiseLike<IssuedToken>

/** New calls keep joining a sign-in, so one that hangs must end by itself. */
const SIGN_IN_TIMEOUT = 60_000

/** A call whose token is still good waits for its renewal for this long at most. */
const RENEWAL_WAIT = 5000

/** After so many sign-ins in a row that failed or did not help, the next are spaced out. */
const FREE_TRIES = 3
const FIRST_SPACING = 1000
const LONGEST_SPACING = 30_000

/** An API's one token, and the one sign-in that replaces it. */
export class Tokens {
  readonly #source: TokenSource
  readonly #timeout: number
  #held: Token | undefined
  #signingIn: Promise<Token> | undefined
  /** The signals of the sign-ins under way: one, and any that have timed out and not ended yet. */
  readonly #signIns = new WeakSet<AbortSignal>()
  /** The sign-ins in a row that were in vain, and how the last ended if it failed. */
  #inVain: { count: number; nextAt: number; error?: unknown } | undefined

  /** A longer `callTimeout` gives the sign-in that long too. */
  constructor(source: TokenSource, callTimeout = 0) {
    this.#timeout = Math.max(SIGN_IN_TIMEOUT, callTimeout)
    this.#source = source
  }

  /** The token, if it can be used as it is. */
  get fresh(): Token | undefined {
    const held = this.#held
    return held && (!held.isDue || this.#isResting) ? held : undefined
  }

  /** A token that is due is renewed first. The sign-in runs to its end, whoever leaves: a refresh token may work only once. */
  async get(caller: Lifetime): Promise<Token> {
    const { fresh } = this
    if (fresh) return fresh
    if (this.#isResting) throw this.#inVain?.error
    caller.throwIfAborted()
    this.#signingIn ??= this.#start(patienceAround(caller))
    const held = this.#held
    if (!held?.timeLeft) return caller.race(this.#signingIn)
    const patience = Math.min(RENEWAL_WAIT, held.timeLeft / 2, (caller.deadline - now()) / 2)
    const renewed = await within(patience, caller.race(this.#signingIn.catch(noop)))
    return renewed ?? held
  }

  /** The server has answered 401 to `token`. Says whether another can be had. */
  refuse(token: Token): boolean {
    token.isRefused = true
    return token !== this.#held || !this.#isResting
  }

  /** The server has refused a call again, with the token that it got for its first 401. */
  noteUseless(token: Token): void {
    if (token === this.#held && !token.isJudged) this.#countInVain(undefined)
    token.isJudged = true
  }

  /** A new token has cured a 401. */
  noteUseful(token: Token): void {
    if (token === this.#held) this.#inVain = undefined
  }

  /** Whether a call being made now is a sign-in's own. Without `AsyncLocalStorage`, only its signal may show that. */
  isSignIn(signal: AbortSignal | null | undefined): boolean {
    return [signal, valueFor<AbortSignal>(this)].some((each) => each && this.#signIns.has(each))
  }

  get #isResting(): boolean {
    return this.#inVain !== undefined && !this.#signingIn && now() < this.#inVain.nextAt
  }

  #countInVain(error: unknown): void {
    const count = (this.#inVain?.count ?? 0) + 1
    const spacing = count < FREE_TRIES ? 0 : Math.min(LONGEST_SPACING, FIRST_SPACING * 2 ** (count - FREE_TRIES))
    this.#inVain = { count, nextAt: now() + spacing, error }
  }

  #start(patience: Patience | undefined): Promise<Token> {
    const expire = (ms: number) => timedOut('The token function', 'total', ms)
    const run = (lifetime: TaskLifetime) => {
      lifetime.patience = patience && { ...patience, isAlone: true }
      return outsideItem(() => start(lifetime, ({ signal }) => this.#signIn(signal)))
    }
    const signingIn = withNoOwner(() =>
      asDetached(() => raceLimits({ owner: new Lifetime(), timeout: this.#timeout, expire }, run)),
    )
    const end = () => {
      this.#signingIn = undefined
    }
    signingIn.then(end, (error) => {
      this.#countInVain(error)
      end()
    })
    return signingIn
  }

  async #signIn(signal: AbortSignal): Promise<Token> {
    const source = this.#source
    const startedAt = Date.now()
    this.#signIns.add(signal)
    try {
      // Its POST must not keep the task that happened to ask first from being retried.
      const token = new Token(await apartFromTasks(() => withValue(this, signal, () => source({ signal }))), startedAt)
      // One that replaces a refused token has yet to show that it helps.
      if (!this.#held?.isRefused) this.#inVain = undefined
      // A sign-in that has timed out may end after the one that replaced it.
      if (!signal.aborted || !this.#held || this.#held.isDue) this.#held = token
      return token
    } finally {
      this.#signIns.delete(signal)
    }
  }
}
