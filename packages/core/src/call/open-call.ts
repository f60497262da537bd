import { abortSignal, readOptions } from '../base/options.ts'
import { fieldsOf } from '../base/values.ts'
import { snapshotBody } from '../request/body.ts'
import type { Incoming } from '../request/read-request.ts'
import { Upload } from '../request/upload.ts'
import { adopt } from '../signal/adopt.ts'
import { ambient } from '../signal/context.ts'
import { Lifetime } from '../signal/lifetime.ts'
import { type Call, setWaitingSince } from './call.ts'
import { type CallSettings, callChecks } from './options.ts'
import { callBehind } from './outgoing-request.ts'
import { inheritPlan } from './plan.ts'
import type { CallOptions } from './types.ts'

const NO_OPTIONS: CallSettings = {}

/** Clients such as openapi-fetch put the keys of `init` that they do not know on the `Request`. */
export const optionsOn = (request: Request | undefined) => fieldsOf(request).belay as CallOptions | undefined

function optionsOf({ init, url, request }: Incoming, above: Call | undefined): CallSettings {
  const given = init.belay ?? (request && !above ? optionsOn(request) : undefined)
  if (given) return readOptions(callChecks, given, 'belay')
  // A lone middleware applies only its own part of `init.belay`, and a wrapper in between may have dropped the rest.
  return above && !above.state.client && above.url === url ? above.options : NO_OPTIONS
}

/** Opens a call. Whoever does so must end its lifetime, as `sendCall` does. */
export function openCall(incoming: Incoming, above = callBehind(incoming.signal), useAmbient = true): Call {
  const { input, init, request, requestHeaders, url, method } = incoming
  const signal = abortSignal(incoming.signal, 'signal')
  const options = optionsOf(incoming, above)
  // Only now, since a copy can be large: `install` reads calls that it then leaves alone.
  if (typeof init.body === 'object' && init.body && init.body !== above?.init.body) init.body = snapshotBody(init.body)
  // A client further out has made the choice about the ambient signal.
  const owner = above?.lifetime ?? ((options.ambient ?? useAmbient) ? ambient() : undefined)
  setWaitingSince(above, undefined)
  return {
    input,
    init,
    request,
    requestHeaders,
    url,
    method,
    options,
    plan: inheritPlan(above?.plan),
    upload: Upload.of(incoming, above?.upload),
    lifetime: new Lifetime(adopt(signal), owner),
    attached: undefined,
    above,
    state: { given: incoming, client: undefined, history: undefined, sideEffects: 0, waitingSince: undefined },
  }
}
