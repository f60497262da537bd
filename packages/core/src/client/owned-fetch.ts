import { openCall } from '../call/open-call.ts'
import type { Fetch } from '../call/types.ts'
import { readRequest } from '../request/read-request.ts'
import { sendCall } from '../send/send-call.ts'
import { transport } from '../send/transport.ts'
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
