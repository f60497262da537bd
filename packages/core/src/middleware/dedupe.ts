// Prevents a crowd of callers from each asking for the same thing at the same moment.

import type { ChunkReader } from '../base/chunks.ts'
import { OriginTable } from '../base/origin-table.ts'
import { fieldsOf, isObject } from '../base/values.ts'
import type { Call, Layer, Send } from '../call/call.ts'
import type { Middleware } from '../call/types.ts'
import { PERMIT } from '../limits/permit.ts'
import { headersOf, SAFE_METHODS, settingsOf } from '../request/arguments.ts'
import { isReadable } from '../request/body.ts'
import { readUpload } from '../request/upload-reader.ts'
import { originOf, parseUrl } from '../request/url.ts'
import { lookalike } from '../response/lookalike.ts'
import { SharedBody } from '../response/shared-body.ts'
import { exchange } from '../send/exchange.ts'
import { sendOwned } from '../send/send-call.ts'
import { toMiddleware } from '../send/to-middleware.ts'
import { Flights } from '../signal/flights.ts'
import { Timer } from '../signal/timer.ts'
import { verdictOf } from '../verdict/verdict-of.ts'

/** Makes one more response of a shared answer. */
type Copy = () => Response

const ids = new WeakMap<object, number>()
let lastId = 0

/** Plain data is compared by value, and anything else, such as a dispatcher, by identity. */
function comparable(_key: string, value: unknown): unknown {
  if (!isObject(value)) return value === undefined ? value : `${typeof value} ${String(value)}`
  if (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) return value
  if (!ids.has(value)) ids.set(value, ++lastId)
  return ids.get(value)
}

/** Equal for calls that are the same on the wire, and ask the same of the layers below. */
function keyOf(call: Call): string {
  const { headers, method, signal, ...rest } = call.init
  const ofRequest = settingsOf(call.request)
  const others = Object.entries({ ...ofRequest, ...rest }).filter(([, value]) => value !== undefined)
  const url = (parseUrl(call.url)?.href ?? call.url).replace(/#.*/s, '')
  return JSON.stringify(
    [call.method, url, [...headersOf(call)], others.sort(([a], [b]) => (a < b ? -1 : 1))],
    comparable,
  )
}

function share(response: Response): Copy {
  const { body } = response
  if (body === null) return () => lookalike(response, null)
  // A mock's body cannot be split.
  if (!isReadable(body)) return () => response
  const shared = new SharedBody(readUpload(body) as ChunkReader)
  // Every caller has taken its copy by then.
  new Timer(0, () => shared.close()).hold(false)
  return () => lookalike(response, shared.open())
}

const dedupeLayer: Layer = (next) => {
  const origins = new OriginTable<Flights<string, Copy>>()

  // Each caller's copy is watched under that caller's own signal and timeouts.
  const read = exchange({
    async send(call) {
      const origin = originOf(call)
      const flights = origins.obtain(origin, () => new Flights())
      try {
        // The request is everyone's, so a queue below must not give back its first caller's permit.
        const copy = await flights.join(keyOf(call), call.lifetime, (lifetime) =>
          sendOwned(PERMIT.put({ ...call, lifetime }, null), next).then(share),
        )
        return copy()
      } catch (error) {
        // The request may hang for good, kept up by each retry and newcomer that joins it. They start afresh instead.
        if (fieldsOf(error).name === 'TimeoutError' && origins.get(origin) === flights) origins.delete(origin)
        throw error
      }
    },
    judge: (_, error) => verdictOf(error),
  })

  /** A read that began before the write was over may hold the old state, so no later read joins it. */
  const write: Send = async (call) => {
    origins.delete(originOf(call))
    try {
      return await next(call)
    } finally {
      origins.delete(originOf(call))
    }
  }

  return function dedupe(call) {
    if (call.method === 'GET' || call.method === 'HEAD') return read(call)
    return SAFE_METHODS.includes(call.method) ? next(call) : write(call)
  }
}

/**
 * Lets concurrent GETs or HEADs that are the same on the wire share one request. Each caller gets a `Response` of its
 * own, and the request is aborted when the last has left. Nothing is cached. Put it last in `use`, where it sees what
 * will really be sent.
 *
 * @example createFetch({ use: [authorize, dedupe()] })
 */
export const dedupe = (): Middleware => toMiddleware(dedupeLayer)
