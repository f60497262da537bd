// A call waits for its token above the limits, where it holds no place and no attempt is being timed. The header goes on
// below them, so that a call which has queued for long gets a fresh token, and the quota is one however often that changes.
import { type Call, hasIdempotencyKey, headersOf, IDEMPOTENT_METHODS, type Layer } from '../call/call.ts'
import { INTERNAL } from '../call/options.ts'
import { originOf } from '../request/url.ts'
import { discard } from '../response/peek.ts'
import { keepVerdict } from '../verdict/record.ts'
import type { Verdict } from '../verdict/verdict.ts'
import { verdictOf } from '../verdict/verdict-of.ts'
import { isDue, type Token, type Tokens } from './tokens.ts'

interface AuthorizedCall extends Call {
  /** One that was due for renewal as soon as it came. It is sent all the same, since the next would be no better. */
  token?: Token | undefined
  /** A second 401 is the answer. If it dropped the new token too, each first 401 still on its way would sign in again. */
  isResend?: boolean
}

async function tokenFor(call: Call, tokens: Tokens): Promise<Token> {
  try {
    return await tokens.get(call.lifetime)
  } catch (error) {
    // The sign-in has had its own retries, and says nothing about this call's origin, quota or safety.
    const verdict: Verdict = { ...verdictOf(error), fault: 'caller', throttled: false, unsafe: false }
    if (!call.lifetime.aborted) keepVerdict(error, verdict)
    throw error
  }
}

/** Fetch drops the token on a redirect to another origin, so a 401 from there says nothing about it. */
const refusesToken = (call: Call, response: Response) =>
  response.status === 401 && (!response.redirected || originOf(response) === originOf(call))

/** A server that redirected a write may have carried it out. */
const isSafeToResend = (call: Call, response: Response) =>
  !response.redirected || IDEMPOTENT_METHODS.includes(call.method) || hasIdempotencyKey(call)

/** Waits until there is a token, and after a 401 sends the call once more. */
export const signInLayer =
  (tokens: Tokens): Layer =>
  (next) => {
    async function send(call: AuthorizedCall): Promise<Response> {
      const token = await tokenFor(call, tokens)
      call.upload?.record((call.plan.retry || undefined)?.maxReplayBytes)
      const authorized: AuthorizedCall = isDue(token) ? { ...call, token } : call
      return next(authorized)
    }

    return async function signIn(call) {
      if (call.options[INTERNAL]?.skipsToken) return next(call)
      const response = await send(call)
      if (!refusesToken(call, response) || !isSafeToResend(call, response)) return response
      if (call.upload && !(await call.upload.rewind(call.lifetime))) return response
      discard(response)
      return send({ ...call, isResend: true })
    }
  }

/** Adds the token as a request leaves, and drops one that is refused. */
export const bearerLayer =
  (tokens: Tokens): Layer =>
  (next) =>
    async function bearer(call: AuthorizedCall) {
      if (call.options[INTERNAL]?.skipsToken) return next(call)
      const token = call.token ?? (await tokenFor(call, tokens))
      const headers = headersOf(call)
      headers.set('authorization', token.authorization)
      const response = await next({ ...call, init: { ...call.init, headers } })
      if (refusesToken(call, response) && !call.isResend) tokens.refuse(token)
      return response
    }
