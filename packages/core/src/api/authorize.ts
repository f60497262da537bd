// The token goes on inside each attempt. So a call that has waited long gets a fresh one, and the limits further out,
// which tell quotas apart by Authorization, see one quota however often it is renewed.
import { hasIdempotencyKey, IDEMPOTENT_METHODS } from '../http/call.ts'
import { discard } from '../http/response.ts'
import { originOf } from '../http/target.ts'
import type { Middleware } from '../http/types.ts'
import type { Token, Tokens } from './tokens.ts'

export interface AuthorizeInit extends RequestInit {
  /** The call has set or removed `Authorization` itself. */
  skipToken?: boolean
}

/** A middleware for `use`, which sends the token, and after a 401 sends the call once more with a new one. */
export const authorizing =
  (tokens: Tokens, origin: string): Middleware =>
  (next) =>
    async function authorize(input, { skipToken, ...init }: AuthorizeInit = {}) {
      if (skipToken) return next(input, init)
      const send = ({ authorization }: Token) => next(input, { ...init, headers: { ...init.headers, authorization } })

      const token = await tokens.get(init.signal)
      const response = await send(token)
      // Fetch drops the token on a redirect to another origin, so a 401 from there says nothing about it.
      if (response.status !== 401 || (response.redirected && originOf(response) !== origin)) return response
      tokens.refuse(token)
      // A server that redirected a write may have carried it out.
      const isRepeatable =
        IDEMPOTENT_METHODS.includes(init.method ?? '') || hasIdempotencyKey({ init, request: undefined })
      if (response.redirected && !isRepeatable) return response
      discard(response)
      return send(await tokens.get(init.signal))
    }
