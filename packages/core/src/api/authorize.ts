// The token goes on inside each attempt. So a call that has waited long gets a fresh one, and the limits further out,
// which tell quotas apart by Authorization, see one quota however often it is renewed.
import { fieldsOf } from '../base/values.ts'
import { BODY_SPENT } from '../client/use.ts'
import { discard } from '../http/body/peek.ts'
import { hasIdempotencyKey, IDEMPOTENT_METHODS } from '../http/call.ts'
import { callBehind } from '../http/outgoing-request.ts'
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
      const isRepeatable = IDEMPOTENT_METHODS.includes(init.method ?? '') || hasIdempotencyKey({ init })
      if (response.redirected && !isRepeatable) return response

      // A streamed body may prove too long to send again. Only then is the 401 of any more use.
      if (!callBehind(init.signal)?.upload) discard(response)
      try {
        const second = await send(await tokens.get(init.signal))
        discard(response)
        return second
      } catch (error) {
        if (fieldsOf(error).code === BODY_SPENT) return response
        discard(response)
        throw error
      }
    }
