import type { Layer } from '../call/call.ts'
import { hasIdempotencyKey, withHeaders } from '../request/arguments.ts'

/** Browsers have no `randomUUID` on a page that is served over plain HTTP. */
const randomKey = () => crypto.randomUUID?.() ?? crypto.getRandomValues(new Uint32Array(4)).join('-')

/** Gives a POST or PATCH that has none one key for all its attempts. */
export const idempotencyKeyLayer: Layer = (next) =>
  function idempotencyKey(call) {
    const needsKey = (call.method === 'POST' || call.method === 'PATCH') && !hasIdempotencyKey(call)
    return next(needsKey ? withHeaders(call, { 'idempotency-key': randomKey() }) : call)
  }
