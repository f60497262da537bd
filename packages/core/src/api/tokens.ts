// Prevents twenty calls from signing in twenty times, and one caller's abort from failing them all.
import { amount } from '../base/options.ts'
import { apartFromTasks } from '../retry/side-effects.ts'
import { valueFor, withValue } from '../signal/context.ts'
import { singleFlight } from '../tasks/single-flight.ts'

type Issued = string | { token: string; expiresIn?: number | undefined }

/** Signs in. `expiresIn` is in milliseconds. */
export type TokenSource = (context: { signal: AbortSignal }) => Issued | PromiseLike<Issued>

/** Compared by identity, since signing in again may give the same text. */
export interface Token {
  readonly authorization: string
  readonly renewAt: number
}

/** A token is renewed when a tenth of its life is left, but no sooner than this before its end. */
const MAX_RENEWAL_LEAD = 30_000

function readToken(issued: Issued, issuedAt: number): Token {
  const { token, expiresIn } = typeof issued === 'string' ? { token: issued } : (issued ?? {})
  // Checked here because the platform's own error would quote it.
  if (typeof token !== 'string' || !/^[ -~]+$/.test(token.trim())) {
    throw new TypeError('token must give one line of ASCII text, or { token, expiresIn }')
  }
  const life = amount(expiresIn ?? Infinity, 'expiresIn')
  return { authorization: `Bearer ${token.trim()}`, renewAt: issuedAt + life - Math.min(life / 10, MAX_RENEWAL_LEAD) }
}

/** An API's one token, and the one sign-in that replaces it. */
export class Tokens {
  readonly #source: TokenSource
  readonly #share = singleFlight()
  #current: Token | undefined
  /** The signals of the sign-ins under way: one, and any that everyone gave up on and that have not ended yet. */
  readonly #signIns = new WeakSet<AbortSignal>()

  constructor(source: TokenSource) {
    this.#source = source
  }

  async get(signal: AbortSignal | null | undefined): Promise<Token> {
    // The wall clock, which goes on while a laptop sleeps.
    if (this.#current && Date.now() < this.#current.renewAt) return this.#current
    return this.#share('token', (context) => this.#signIn(context.signal), { signal })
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
