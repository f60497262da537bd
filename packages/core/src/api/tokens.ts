// Prevents twenty calls from signing in twenty times, and one caller's abort from failing them all.
import { amount } from '../base/options.ts'
import { timedOut } from '../errors/timeout-error.ts'
import { valueFor, withValue } from '../signal/context.ts'
import { Flights } from '../signal/flights.ts'
import type { Lifetime } from '../signal/lifetime.ts'
import { raceLimits, start } from '../tasks/run.ts'
import { apartFromTasks, patienceAround } from '../verdict/task-lifetime.ts'

/** What a sign-in gives. `expiresIn` is in milliseconds. */
export type IssuedToken = string | { token: string; expiresIn?: number | undefined }

/** Signs in. */
export type TokenSource = (context: { signal: AbortSignal }) => IssuedToken | PromiseLike<IssuedToken>

/** Compared by identity, since signing in again may give the same text. */
export interface Token {
  readonly authorization: string
  readonly renewAt: number
}

/** A token is renewed when a tenth of its life is left, but no sooner than this before its end. */
const MAX_RENEWAL_LEAD = 30_000

/** New calls keep joining a sign-in, so one that hangs would otherwise never lose its last caller. */
const SIGN_IN_TIMEOUT = 60_000

/** By the wall clock, which goes on while a laptop sleeps. */
export const isDue = (token: Token): boolean => Date.now() >= token.renewAt

function readToken(issued: IssuedToken, issuedAt: number): Token {
  const { token, expiresIn } = typeof issued === 'string' ? { token: issued } : (issued ?? {})
  if (typeof token !== 'string') throw new TypeError(`token must give a string or { token }, not ${typeof token}`)
  // Checked here because the platform's own error would quote it.
  if (!/^[ -~]+$/.test(token.trim())) throw new TypeError('token must give one line of ASCII text')
  const life = amount(expiresIn ?? Infinity, 'expiresIn')
  return { authorization: `Bearer ${token.trim()}`, renewAt: issuedAt + life - Math.min(life / 10, MAX_RENEWAL_LEAD) }
}

/** An API's one token, and the one sign-in that replaces it. */
export class Tokens {
  readonly #source: TokenSource
  readonly #timeout: number
  readonly #flights = new Flights<'token', Token>()
  #current: Token | undefined
  /** The signals of the sign-ins under way: one, and any that everyone gave up on and that have not ended yet. */
  readonly #signIns = new WeakSet<AbortSignal>()

  /** A longer `callTimeout` gives the sign-in that long too. */
  constructor(source: TokenSource, callTimeout = 0) {
    this.#timeout = Math.max(SIGN_IN_TIMEOUT, callTimeout)
    this.#source = source
  }

  async get(caller: Lifetime): Promise<Token> {
    if (this.#current && !isDue(this.#current)) return this.#current
    const expire = (ms: number) => timedOut('The token function', 'total', ms)
    return this.#flights.join('token', caller, (owner) =>
      raceLimits({ owner, timeout: this.#timeout, expire }, (lifetime) => {
        const patience = patienceAround(caller)
        lifetime.patience = patience && { ...patience, isAlone: true }
        return start(lifetime, ({ signal }) => this.#signIn(signal))
      }),
    )
  }

  /** Drops a token that the server has refused, unless it has been replaced already. */
  refuse(token: Token): void {
    if (this.#current === token) this.#current = undefined
  }

  /** Whether a call being made now is a sign-in's own. Without `AsyncLocalStorage`, only its signal may show that. */
  isSignIn(signal: AbortSignal | null | undefined): boolean {
    return [signal, valueFor<AbortSignal>(this)].some((each) => each && this.#signIns.has(each))
  }

  async #signIn(signal: AbortSignal): Promise<Token> {
    const source = this.#source
    const startedAt = Date.now()
    this.#current = undefined
    this.#signIns.add(signal)
    try {
      // Its POST must not keep the task that happened to ask first from being retried.
      const token = readToken(await apartFromTasks(() => withValue(this, signal, () => source({ signal }))), startedAt)
      // A sign-in that everyone gave up on may end after the one that replaced it.
      if (!signal.aborted || !this.#current) this.#current = token
      return token
    } finally {
      this.#signIns.delete(signal)
    }
  }
}
