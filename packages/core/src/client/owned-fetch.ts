import { openCall } from '../http/open-call.ts'
import { readRequest } from '../http/read-call.ts'
import { sendCall } from '../http/send-call.ts'
import { transport } from '../http/transport.ts'
import type { Fetch } from '../http/types.ts'
import type { Lifetime } from '../signal/lifetime.ts'
import { defaultFetch } from './default-fetch.ts'

/** A fetch whose call also stops with `owner`. */
export type OwnedFetch = (owner: Lifetime, ...call: Parameters<Fetch>) => Promise<Response>

export function ownedFetch(fetch: Fetch = defaultFetch): OwnedFetch {
  const send = transport(fetch)
  return async (owner, input, init) => {
    const call = openCall(readRequest(input, init))
    call.lifetime.follow(owner)
    return await sendCall(call, send)
  }
}
