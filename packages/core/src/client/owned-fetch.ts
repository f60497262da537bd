import { sendOwned } from '../http/layer.ts'
import { openCall, readRequest } from '../http/read-call.ts'
import { transport } from '../http/transport.ts'
import type { Fetch } from '../http/types.ts'
import type { Lifetime } from '../signal/lifetime.ts'
import { defaultFetch } from './default-fetch.ts'

/** A fetch whose call also stops with `owner`. */
export type OwnedFetch = (owner: Lifetime, ...call: Parameters<Fetch>) => Promise<Response>

export function ownedFetch(fetch: Fetch = defaultFetch): OwnedFetch {
  const send = transport((call, init) => fetch(call.input, init))
  return async (owner, input, init) => {
    const call = openCall(readRequest(input, init))
    call.lifetime.follow(owner)
    return sendOwned(call, send)
  }
}
