import type { Call, Layer } from '../../call/call.ts'
import { verdictOn } from '../../call/judge.ts'
import { discard } from '../../response/peek.ts'
import { cancelBody, readerOf } from '../../response/response.ts'
import { takeBackSideEffect } from '../../send/side-effects.ts'
import { keepVerdict } from '../../verdict/record.ts'
import { asRefusal, headerReader, judgeStatus } from '../../verdict/status.ts'

/** Says whether a response is a refusal for a quota. It may read the body. `undefined` keeps the default answer. */
export type IsRefusal = (response: Response) => boolean | undefined | PromiseLike<boolean | undefined>

async function ask(isRefusal: IsRefusal, call: Call, response: Response): Promise<boolean | undefined> {
  // A mock may have no `clone`.
  const copy = response.clone?.() ?? response
  const reader = readerOf(copy)
  try {
    return await call.lifetime.race(isRefusal(copy))
  } catch (error) {
    // A body that is cut, or is not JSON as a proxy's error page is not, is no refusal of the kind that it looks for.
    if (!call.lifetime.aborted && (error instanceof SyntaxError || error === reader?.failure?.error)) return undefined
    discard(response)
    throw error
  } finally {
    if (copy !== response) reader ? reader.cancel() : cancelBody(copy)
  }
}

/** Has the verdict on each response agree with `isRefusal`. */
export const isRefusalLayer =
  (isRefusal: IsRefusal): Layer =>
  (next) =>
    async function judgeByUser(call) {
      const response = await next(call)
      const answer = await ask(isRefusal, call, response)
      const verdict = verdictOn(call, { response })
      if (answer === false && verdict.throttled) keepVerdict(response, { ...verdict, throttled: false })
      if (!answer) return response

      const judged = judgeStatus(response.status, headerReader(response.headers))
      const refusal = { ...asRefusal(response, judged), throttled: true }
      if (!refusal.mayHaveActed) takeBackSideEffect(response)
      keepVerdict(response, { ...refusal, unsafe: call.state.sideEffects > 0 })
      return response
    }
