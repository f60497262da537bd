import { hasIdempotencyKey } from '../call/call.ts'
import { withInternal } from './internal.ts'

/** Browsers have no `randomUUID` on a page that is served over plain HTTP. */
const randomKey = () => crypto.randomUUID?.() ?? crypto.getRandomValues(new Uint32Array(4)).join('-')

/** Gives a key to a POST or PATCH that has none. `init.headers` is a record with lower-case names. */
export function withIdempotencyKey(method: string, init: RequestInit): RequestInit {
  if (!/^(POST|PATCH)$/i.test(method) || hasIdempotencyKey({ init })) return init
  // A task that makes the call again would send another key, so to a task the call is as unsafe as one without.
  return withInternal(
    { ...init, headers: { ...init.headers, 'idempotency-key': randomKey() } },
    { isKeyForOneCall: true },
  )
}
