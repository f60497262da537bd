import { check } from '../base/options.ts'

/** What a sign-in gives. `expiresIn` is in milliseconds, and `scheme` replaces the word `Bearer`. */
export type IssuedToken = string | { token: string; expiresIn?: number | undefined; scheme?: string | undefined }

/** A token is renewed when a tenth of its life is left, but no sooner than this before its end. */
const MAX_RENEWAL_LEAD = 30_000

const lifeCheck = check<number>('a number', (value) => typeof value === 'number')
const schemeCheck = check<string>(
  'one word, such as Token',
  (value) => typeof value === 'string' && /^[!-~]*$/.test(value),
)

/** Compared by identity, since signing in again may give the same text. Its times are by the wall clock, which goes on while a laptop sleeps. */
export class Token {
  readonly authorization: string
  /** The server has answered 401 to it. */
  isRefused = false
  /** It has been counted as a sign-in that did not help. */
  isJudged = false
  readonly #renewAt: number
  readonly #expiresAt: number

  constructor(issued: IssuedToken, issuedAt: number) {
    const { token, expiresIn, scheme } = typeof issued === 'string' ? { token: issued } : (issued ?? {})
    if (typeof token !== 'string') throw new TypeError(`token must give a string or { token }, not ${typeof token}`)
    // Checked here because the platform's own error would quote it.
    if (!/^[ -~]+$/.test(token.trim())) throw new TypeError('token must give one line of ASCII text')
    this.authorization = `${schemeCheck(scheme ?? 'Bearer', 'scheme')} ${token.trim()}`.trim()
    const given = lifeCheck(expiresIn ?? Infinity, 'expiresIn')
    // Below 0 comes of a fast clock, and NaN of a grant that names no life. The token is then used until it is refused.
    const life = given >= 0 ? given : Infinity
    this.#expiresAt = issuedAt + life
    this.#renewAt = this.#expiresAt - Math.min(life / 10, MAX_RENEWAL_LEAD)
  }

  get isDue(): boolean {
    return this.isRefused || Date.now() >= this.#renewAt
  }

  /** For how long it is still good. */
  get timeLeft(): number {
    return this.isRefused ? 0 : Math.max(0, this.#expiresAt - Date.now())
  }
}
