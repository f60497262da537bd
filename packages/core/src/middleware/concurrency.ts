// Prevents a burst of calls from opening more connections than an origin, or this process, can bear.
import { capacity, count, readOptions } from '../base/options.ts'
import { OriginTable } from '../base/origin-table.ts'
import { HttpError } from '../errors/http-error.ts'
import type { Download } from '../http/body/download.ts'
import { downloadOf } from '../http/body/response.ts'
import type { Layer } from '../http/call.ts'
import { toMiddleware } from '../http/layer.ts'
import { originOf } from '../http/target.ts'
import type { Middleware } from '../http/types.ts'
import { Slots } from '../signal/slots.ts'
import { Timer } from '../signal/timer.ts'
import { DEFAULT_QUEUE, queueLength, waitForSlot } from './queue.ts'

/** How many calls may be in flight to one origin, and how many may wait. */
export interface ConcurrencyOptions {
  limit: number | false
  /** Default: 10,000. */
  queue?: number | false
}

/** How long a response that nobody has started to read keeps its slot. */
const UNREAD_GRACE = 750

function releaseAfter(download: Download, slots: Slots): void {
  let held = true
  const release = () => {
    timer.stop()
    if (held) slots.release()
    held = false
  }
  const timer = new Timer(UNREAD_GRACE, () => download.reads > 0 || release())
  timer.hold(false)
  download.onDone(release)
}

export function concurrencyLayer(given: unknown): Layer | false {
  if (given === false) return false
  const options =
    typeof given === 'object'
      ? readOptions({ limit: capacity, queue: queueLength }, given, 'concurrency')
      : { limit: count(given, 'concurrency') }
  const limit = count(options.limit, 'concurrency.limit')
  const origins = new OriginTable<Slots>()

  return (next) =>
    async function concurrency(call) {
      const slots = origins.obtain(originOf(call), () => new Slots(limit))
      if (!slots.tryTake()) await waitForSlot(call, slots, options.queue ?? DEFAULT_QUEUE)
      let response: Response | undefined
      try {
        response = await next(call)
        return response
      } catch (error) {
        if (error instanceof HttpError) response = error.response
        throw error
      } finally {
        const download = response && downloadOf(response)
        if (download) releaseAfter(download, slots)
        else slots.release()
      }
    }
}

/**
 * Keeps at most `limit` calls in flight to each origin, until their bodies are done. The rest wait in order, and past
 * `queue` (10,000) reject with `OverloadError`. A response that nobody starts to read frees its slot within a second.
 */
export const concurrency = (options: number | false | ConcurrencyOptions): Middleware =>
  toMiddleware(concurrencyLayer(options))
