// How a Belay client learns that a call has already been through another, with anyone's code in between.
import { sharedKey, singleton } from '../base/singleton.ts'
import type { Incoming } from '../request/read-request.ts'
import { placeOf } from '../request/url.ts'
import { valueFor, withValue } from '../signal/context.ts'
import type { Call } from './call.ts'
import { callBehind } from './outgoing-request.ts'

const CURRENT_CALL = sharedKey('call')
const globalFetch = singleton('global-fetch', () => ({ isPatched: false }))

/**
 * A wrapper that folds its arguments into a `Request` hides the signal that identifies the call. So once the global
 * fetch is known to be patched, calls travel in the async context as well.
 */
export function expectWrappers(): void {
  globalFetch.isPatched = true
}

export const asCurrentCall = <T>(call: Call, send: () => T): T =>
  globalFetch.isPatched ? withValue(CURRENT_CALL, call, send) : send()

/** The same call, as Belay sent it further out. A wrapper may add to its query, but its own requests go elsewhere. */
export function callAbove({ signal, method, url }: Incoming): Call | undefined {
  const known = callBehind(signal)
  if (known || !globalFetch.isPatched) return known
  const current = valueFor<Call>(CURRENT_CALL)
  const isSame =
    current && !current.lifetime.ended && current.method === method && placeOf(current.url) === placeOf(url)
  return isSame ? current : undefined
}
