// A refused connection proves that the server did nothing only if it was the first hop. After a redirect, the server that
// sent the redirect has had the request.
import { builtinModule } from '../base/builtin-module.ts'
import { singleton } from '../base/singleton.ts'
import { fieldsOf, isObject } from '../base/values.ts'
import { parseUrl } from '../request/url.ts'
import type { Call } from './call.ts'

interface FailedHop {
  request: { method: string; origin: string | URL; path: string }
  error: unknown
}

interface Channels {
  subscribe?(name: string, listener: (hop: FailedHop) => void): void
}

/** Which requests failed with each error. Node's fetch tells of them on a diagnostics channel, from the first call here. */
const failedHops = (): WeakMap<object, string[]> => singleton('failed-hops', listen)

/** Call it before a request leaves whose failure `wasFirstHop` may be asked about. */
export function watchFailedHops(): void {
  failedHops()
}

function listen(): WeakMap<object, string[]> {
  const hops = new WeakMap<object, string[]>()
  const channels = builtinModule<Channels>('node:diagnostics_channel')
  channels?.subscribe?.('undici:request:error', ({ request: { method, origin, path }, error }) => {
    if (!isObject(error)) return
    const hop = `${method.toUpperCase()} ${String(origin).replace(/\/$/, '')}${path}`
    // An abort's reason may fail any number of requests, and two that differ are enough to know.
    hops.set(error, [...new Set([...(hops.get(error) ?? []), hop])].slice(0, 2))
  })
  return hops
}

/** Whether there is proof that `error` came from the call's own URL, and not from a redirect's target. */
export function wasFirstHop(call: Call, error: unknown): boolean {
  if ((call.init.redirect ?? call.request?.redirect ?? 'follow') !== 'follow') return true
  const url = parseUrl(call.url)
  const { cause } = fieldsOf(error)
  if (!url || !isObject(cause)) return false
  const hops = failedHops().get(cause)
  if (hops) return hops.every((hop) => hop === `${call.method} ${url.origin}${url.pathname}${url.search}`)
  // Without the channel, the address that failed is the best evidence there is.
  const port = Number(url.port || (url.protocol === 'https:' ? 443 : 80))
  return cause.hostname === url.hostname || (cause.address === url.hostname && cause.port === port)
}
