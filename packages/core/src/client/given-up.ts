// Prevents an SDK's own retries from multiplying the installed ones. Belay cannot see them, but they look alike.
import { OriginTable } from '../base/origin-table.ts'
import type { Call, Layer } from '../call/call.ts'
import { verdictOn } from '../call/judge.ts'
import { type RequestOutcome, sendObserved } from '../call/outcome.ts'
import { now } from '../signal/timer.ts'

/** How long a call that was given up on is remembered. */
const MEMORY = 10_000
const MAX_URL_LENGTH = 8192

const keyOf = ({ method, url }: Call) => `${method} ${url.slice(0, MAX_URL_LENGTH)}`

/** Gives one attempt to a call that is like one which has just been given up on. It remembers at most 10,000. */
export function givenUpLayer(): Layer {
  const expiries = new OriginTable<number>()

  function isRemembered(call: Call): boolean {
    const expiry = expiries.size > 0 ? expiries.get(keyOf(call)) : undefined
    if (expiry === undefined) return false
    if (expiry <= now()) expiries.delete(keyOf(call))
    return expiry > now()
  }

  function note(call: Call, outcome: RequestOutcome): void {
    const { history } = call.state
    if (!verdictOn(call, outcome).transient) {
      if (outcome.response && expiries.size > 0) expiries.delete(keyOf(call))
    } else if (history && (history.attempts.length > 1 || history.reason === 'budget')) {
      expiries.delete(keyOf(call))
      expiries.obtain(keyOf(call), () => now() + MEMORY)
    }
  }

  return (next) =>
    function rememberGivingUp(call) {
      const { plan, options } = call
      // Someone who sets `retry` on the call knows of Belay.
      const isLimited = plan.ownsRetry && plan.retry && options.retry === undefined && isRemembered(call)
      const limited = isLimited ? { ...call, plan: { ...plan, retry: { ...plan.retry, attempts: 1 } } } : call
      return sendObserved(limited, next, (outcome) => note(call, outcome))
    }
}
