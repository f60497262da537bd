import type { Call, Send } from '../call/call.ts'
import { planCall, type Stage } from '../call/plan-call.ts'
import { startTotalTimeout } from '../call/timeouts.ts'
import type { Fetch } from '../call/types.ts'
import { sendCall } from '../send/send-call.ts'
import { adopt } from '../signal/adopt.ts'
import { network } from './network.ts'
import type { ClientSettings } from './options.ts'
import type { Stack } from './stack.ts'
import { isInsideUse, throughUse } from './use.ts'

/** Puts a stack, and the user's middleware, over `fetch`. What it returns takes an open call and closes it. */
export function assemble(kind: Stage['kind'], settings: ClientSettings, stack: Stack, fetch: Fetch): Send {
  const stage = { kind, settings }
  const parent = adopt(settings.signal)
  const hasUse = Boolean(settings.use?.length)
  const full = stack.full(hasUse ? throughUse(settings, fetch) : network(fetch))
  // A token fetched from inside `use` must not run `use` again.
  const nested = stack.unlimited(network(fetch))

  function start(call: Call): Promise<Response> {
    startTotalTimeout(call)
    return hasUse && isInsideUse(settings) ? nested(call) : full(call)
  }
  const send = stack.listen(start)

  return (call) => {
    call.state.client = settings
    call.lifetime.follow(parent)
    // The whole of it is applied here, so a client further in must not apply it again.
    if ('belay' in call.init) delete call.init.belay
    return sendCall({ ...call, plan: planCall(stage, call) }, send)
  }
}
