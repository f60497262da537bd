import { abortSignal, type Check, callback, flag, limit, readOptions } from '../base/options.ts'
import type { Fetch, Limit } from '../call/types.ts'
import { type OwnedFetch, ownedFetch } from '../client/owned-fetch.ts'

/** The options of an adapter's `belay()`. `Req` is the framework's request. */
export interface ServerOptions<Req> {
  /** The time to begin the response, after which the client gets a 504. Default: none. */
  timeout?: Limit | undefined
  /** The client behind `belay.fetch`. Default: the installed fetch if there is one, else one shared `createFetch()`. */
  fetch?: Fetch | undefined
  /** A parent for every request, such as a shutdown signal. A request that it stops gets a 503. Default: none. */
  signal?: AbortSignal | null | undefined
  /**
   * What a disconnect stops. By default it stops `belay.signal` and `belay.fetch`, and reaches the ambient signal only
   * in a GET, HEAD, OPTIONS or QUERY. `true` stops everything and `false` nothing.
   */
  cancelOnDisconnect?: boolean | ((request: Req) => boolean | undefined) | undefined
  /** Whether an `X-Request-Timeout` header may shorten `timeout`. Default: false. */
  trustDeadline?: boolean | undefined
}

export interface ServerSettings<Req> {
  timeout: number
  send: OwnedFetch | undefined
  signal: AbortSignal | undefined
  cancelOnDisconnect: ServerOptions<Req>['cancelOnDisconnect']
  trustDeadline: boolean
}

export const defaultSend = ownedFetch()

export function readServerOptions<Req>(options: ServerOptions<Req> | undefined): ServerSettings<Req> {
  const flagOrFunction = (value: unknown, name: string) => (typeof value === 'function' ? value : flag(value, name))
  const checks = {
    timeout: limit,
    fetch: callback<Fetch>(),
    signal: abortSignal,
    cancelOnDisconnect: flagOrFunction as Check<ServerOptions<Req>['cancelOnDisconnect']>,
    trustDeadline: flag,
  }
  const given = readOptions(checks, options, 'belay')
  return {
    timeout: given.timeout ?? Infinity,
    send: given.fetch && ownedFetch(given.fetch),
    signal: given.signal,
    cancelOnDisconnect: given.cancelOnDisconnect,
    trustDeadline: given.trustDeadline ?? false,
  }
}
