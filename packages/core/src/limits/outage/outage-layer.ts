import { OriginTable } from '../../base/origin-table.ts'
import type { Call, Layer, Send } from '../../call/call.ts'
import { verdictOn } from '../../call/judge.ts'
import { sendObserved } from '../../call/outcome.ts'
import { originOf } from '../../request/url.ts'
import { type Patience, patienceAround } from '../../verdict/task-lifetime.ts'
import { DEFAULT_QUEUE } from '../gate.ts'
import { sendPatiently } from '../wait.ts'
import { isAnswer, OutageGate } from './outage-gate.ts'
import { OutageWait } from './outage-wait.ts'

// Prevents a batch from burning its items on an origin that is down for a while.

/** Nothing, if the call is to fail as soon as its attempts have. Of several retries, the outermost does the waiting. */
function patienceOf({ plan: { retry, ownsRetry }, above, lifetime }: Call): Patience | undefined {
  if (!retry || !ownsRetry || above?.plan.retry !== undefined) return undefined
  const { maxOutage, attempts } = retry
  if (maxOutage === undefined && attempts !== undefined) return undefined
  const patience = maxOutage === undefined ? patienceAround(lifetime) : { maxOutage, isAlone: true }
  return patience?.maxOutage ? patience : undefined
}

/** Has patient calls wait for an origin that is down. Of other calls it only notes the answers. */
export function outageLayer(): Layer {
  const answered = new OriginTable<true>()
  const gates = new OriginTable<OutageGate>()

  function sendImpatiently(call: Call, next: Send, origin: string): Promise<Response> {
    if (!gates.has(origin) && answered.has(origin)) return next(call)
    const release = gates.get(origin)?.watch(call)
    return sendObserved(call, next, (outcome) => {
      if (!isAnswer(outcome, verdictOn(call, outcome))) return
      answered.obtain(origin, () => true)
      release?.(outcome)
    })
  }

  return (next) =>
    function waitOutOutage(call) {
      const origin = originOf(call)
      const patience = patienceOf(call)
      if (!patience) return sendImpatiently(call, next, origin)
      const gate = gates.obtain(origin, () => new OutageGate(DEFAULT_QUEUE))
      gate.hasAnswered ||= answered.has(origin) || patience.awaitsFirstAnswer === true
      return sendPatiently(call, new OutageWait(gate, call, next, patience))
    }
}
