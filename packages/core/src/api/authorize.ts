// A call waits for its token above the limits, where it holds no place and no attempt is being timed. The header goes on
// below them, so that a call which has queued for long gets a fresh token, and the quota is one however often that changes.

import { toText } from '../base/chunks.ts'
import { Attachment, type Call, type Layer } from '../call/call.ts'
import { isIdempotent, withHeaders } from '../request/arguments.ts'
import { originOf } from '../request/url.ts'
import { discard, peek } from '../response/peek.ts'
import { keepVerdict } from '../verdict/record.ts'
import { headerReader } from '../verdict/status.ts'
import type { Verdict } from '../verdict/verdict.ts'
import { verdictOf } from '../verdict/verdict-of.ts'
import type { Token } from './token.ts'
import type { Tokens } from './tokens.ts'

/** How a call is to be authorized. One that has set or removed `Authorization` itself has none. */
interface Authorization {
  /** One that is due for renewal, and is sent all the same, since no better could be had. */
  token?: Token | undefined
  /** A second 401 is the answer. If it dropped the new token too, each first 401 still on its way would sign in again. */
  isResend?: boolean
  /** Told when the token has been refused, and another may help. */
  onRefused?(): void
}

/** How long the body of a 401 is waited for. */
const BODY_WAIT = 250

const AUTHORIZATION = new Attachment<Authorization>('authorization')

/** Has the two layers here give `call` the token. */
export const askForToken = (call: Call): Call => AUTHORIZATION.put(call, {})

async function tokenFor(call: Call, tokens: Tokens): Promise<Token> {
  try {
    return await tokens.get(call.lifetime)
  } catch (error) {
    // The sign-in has had its own retries, and says nothing about this call's origin, quota or safety.
    const verdict: Verdict = { ...verdictOf(error), fault: 'caller', throttled: false, unsafe: false, isSignIn: true }
    if (!call.lifetime.aborted) keepVerdict(error, verdict)
    throw error
  }
}

/** Whether a 401 is about the token itself. Another origin has not seen it, and a new one would lack the same scope. */
async function refusesToken(call: Call, response: Response, trusted: readonly string[]): Promise<boolean> {
  if (response.redirected && ![originOf(call), ...trusted].includes(originOf(response))) return false
  const lacksScope = (text = '') => text.includes('insufficient_scope')
  if (lacksScope(headerReader(response.headers)('www-authenticate'))) return false
  const chunks = await peek(response, BODY_WAIT)
  return !chunks?.length || !lacksScope(toText(chunks))
}

/** A server that redirected a write may have carried it out. */
const isSafeToResend = (call: Call, response: Response) => !response.redirected || isIdempotent(call)

/** Waits until there is a token, and after a 401 sends the call once more. */
export const signInLayer =
  (tokensOf: () => Tokens): Layer =>
  (next) => {
    async function send(call: Call, authorization: Authorization): Promise<Response> {
      const tokens = tokensOf()
      const token = tokens.fresh ?? (await tokenFor(call, tokens))
      call.upload?.record((call.plan.retry || undefined)?.maxReplayBytes)
      return next(AUTHORIZATION.put(call, { ...authorization, token: token.isDue ? token : undefined }))
    }

    return async function signIn(call) {
      if (!AUTHORIZATION.get(call)) return next(call)
      let isRefused = false
      const onRefused = () => {
        isRefused = true
      }
      const response = await send(call, { onRefused })
      if (!isRefused || response.status !== 401 || !isSafeToResend(call, response)) return response
      if (call.upload && !(await call.upload.rewind(call.lifetime))) return response
      discard(response)
      return send(call, { isResend: true })
    }
  }

/** Adds the token as a request leaves, and tells the tokens what the server made of it. */
export const bearerLayer =
  (tokensOf: () => Tokens, trusted: readonly string[]): Layer =>
  (next) =>
    async function bearer(call) {
      const authorization = AUTHORIZATION.get(call)
      if (!authorization) return next(call)
      const tokens = tokensOf()
      const token = tokens.fresh ?? authorization.token ?? (await tokenFor(call, tokens))
      const response = await next(withHeaders(call, { authorization: token.authorization }))
      const isRefused = response.status === 401 && (await refusesToken(call, response, trusted))
      if (!authorization.isResend) {
        if (isRefused && tokens.refuse(token)) authorization.onRefused?.()
      } else if (isRefused) tokens.noteUseless(token)
      else if (response.ok) tokens.noteUseful(token)
      return response
    }
