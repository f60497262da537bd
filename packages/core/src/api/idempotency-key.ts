import type { Layer } from '../call/call.ts'
import { hasIdempotencyKey, withHeaders } from '../request/arguments.ts'
import type { ItemWrites } from '../send/item-writes.ts'
import { currentItem } from '../signal/job-item.ts'

/** Browsers have no `randomUUID` on a page that is served over plain HTTP. */
const randomKey = () => crypto.randomUUID?.() ?? crypto.getRandomValues(new Uint32Array(4)).join('-')

/** Gives a POST or PATCH that has none one key for all its attempts. Inside a job, it is the same in every run. */
export const idempotencyKeyLayer: Layer = (next) =>
  function idempotencyKey(call) {
    const needsKey = (call.method === 'POST' || call.method === 'PATCH') && !hasIdempotencyKey(call)
    if (!needsKey) return next(call)
    const send = (key: string) => next(withHeaders(call, { 'idempotency-key': key }))
    const item = currentItem<ItemWrites>()
    return item ? call.lifetime.race(item.keyFor(call)).then(send) : send(randomKey())
  }
