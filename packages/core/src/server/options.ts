import { abortSignal, type Check, callback, flag, limit, readOptions } from '../base/options.ts'
import { type OwnedFetch, ownedFetch } from '../client/owned-fetch.ts'
import type { Fetch, Limit } from '../http/types.ts'

/** The options of an adapter's `belay()`. `Req` is the framework's request. */
export interface ServerOptions<Req> {
  /** The time to begin the response, after which the client gets a 504. Default: none. */
  timeout?: Limit
  /** The client behind `belay.fetch`. Default: the installed fetch if there is one, else one shared `createFetch()`. */
  fetch?: Fetch
  /** A parent for every request, such as a shutdown signal. Default: none. */
  signal?: AbortSignal
  /**
   * What a disconnect stops. By default it stops `belay.signal` and `belay.fetch`, and reaches the ambient signal only
   * in a GET, HEAD, OPTIONS or QUERY. `true` stops everything and `false` nothing.
   */
  cancelOnDisconnect?: boolean | ((request: Req) => boolean | undefined)
  /** Whether an `X-Request-Timeout` header may shorten `timeout`. Default: false. */
  trustDeadline?: boolean
}

export interface ServerSettings<Req> extends Omit<ServerOptions<Req>, 'timeout' | 'fetch'> {
  timeout?: number
  send?: OwnedFetch
}

export const defaultSend = ownedFetch()

export function readServerOptions<Req>(options: ServerOptions<Req> | undefined): ServerSettings<Req> {
  const choice = (value: unknown, name: string) => (typeof value === 'function' ? value : flag(value, name))
  const checks = {
    timeout: limit,
    fetch: callback<Fetch>(),
    signal: abortSignal,
    cancelOnDisconnect: choice as Check<ServerOptions<Req>['cancelOnDisconnect']>,
    trustDeadline: flag,
  }
  const { fetch, ...settings } = readOptions(checks, options, 'belay')
  return { ...settings, send: fetch && ownedFetch(fetch) }
}
