// A call waits for its token above the limits, where it holds no place and no attempt is being timed. The header goes on
// below them, so that a call which has queued for long gets a fresh token, and the quota is one however often that changes.
import { Attachment, type Call, type Layer } from '../call/call.ts'
import { isIdempotent, withHeaders } from '../request/arguments.ts'
import { originOf } from '../request/url.ts'
import { discard } from '../response/peek.ts'
import { keepVerdict } from '../verdict/record.ts'
import type { Verdict } from '../verdict/verdict.ts'
import { verdictOf } from '../verdict/verdict-of.ts'
import { isDue, type Token, type Tokens } from './tokens.ts'

/** How a call is to be authorized. One that has set or removed `Authorization` itself has none. */
interface Authorization {
  /** One that was due for renewal as soon as it came. It is sent all the same, since the next would be no better. */
  token?: Token | undefined
  /** A second 401 is the answer. If it dropped the new token too, each first 401 still on its way would sign in again. */
  isResend?: boolean
}

const AUTHORIZATION = new Attachment<Authorization>('authorization')

/** Has the two layers here give `call` the token. */
export const askForToken = (call: Call): Call => AUTHORIZATION.put(call, {})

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
const isSafeToResend = (call: Call, response: Response) => !response.redirected || isIdempotent(call)

/** Waits until there is a token, and after a 401 sends the call once more. */
export const signInLayer =
  (tokens: Tokens): Layer =>
  (next) => {
    async function send(call: Call, isResend: boolean): Promise<Response> {
      const token = await tokenFor(call, tokens)
      call.upload?.record((call.plan.retry || undefined)?.maxReplayBytes)
      return next(AUTHORIZATION.put(call, { token: isDue(token) ? token : undefined, isResend }))
    }

    return async function signIn(call) {
      if (!AUTHORIZATION.get(call)) return next(call)
      const response = await send(call, false)
      if (!refusesToken(call, response) || !isSafeToResend(call, response)) return response
      if (call.upload && !(await call.upload.rewind(call.lifetime))) return response
      discard(response)
      return send(call, true)
    }
  }

/** Adds the token as a request leaves, and drops one that is refused. */
export const bearerLayer =
  (tokens: Tokens): Layer =>
  (next) =>
    async function bearer(call) {
      const authorization = AUTHORIZATION.get(call)
      if (!authorization) return next(call)
      const token = authorization.token ?? (await tokenFor(call, tokens))
      const response = await next(withHeaders(call, { authorization: token.authorization }))
      if (refusesToken(call, response) && !authorization.isResend) tokens.refuse(token)
      return response
    }
