import { type Call, type Send, setWaitingSince } from '../call/call.ts'
import { judgeAgain, judgeFailure } from '../call/judge.ts'
import { asCurrentCall } from '../call/nesting.ts'
import type { Fetch } from '../call/types.ts'
import { HttpError } from '../errors/http-error.ts'
import { withoutPassword } from '../errors/redact.ts'
import { now } from '../signal/timer.ts'
import { verdictSince } from '../verdict/record.ts'
import { exchange } from './exchange.ts'
import { countingSideEffects } from './side-effects.ts'

/**
 * The innermost layer, which sends a request with `fetch`. `isFromNetwork` knows a network failure that does not say
 * that it is one.
 */
export function transport(fetch: Fetch, isFromNetwork?: (call: Call, error: unknown) => boolean): Send {
  const send = exchange({
    send(call, input, init) {
      if (call.upload) call.upload.isSpent = true
      setWaitingSince(call, now())
      const sent = asCurrentCall(call, () => fetch(input, init))
      return call.url.includes('@')
        ? Promise.resolve(sent).catch((error) => Promise.reject(withoutPassword(error)))
        : sent
    },
    judge({ call, startedAt }, error) {
      // Another Belay client below has seen more, but which statuses to retry is our choice.
      const below = verdictSince(error, startedAt)
      if (below && below.fault !== 'caller' && error instanceof HttpError)
        return judgeAgain(error.response, call, below)
      return below ?? judgeFailure(call, error, isFromNetwork?.(call, error) ?? false)
    },
  })
  return countingSideEffects(send)
}
