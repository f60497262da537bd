import { type Context, contexts } from '../signal/context.ts'
import type { Lifetime } from '../signal/lifetime.ts'
import type { Host } from './types.ts'

/** The part of a request's lifecycle that code under it can reach. */
export interface OpenRequest extends Pick<Context, 'lifetime' | 'closed'> {
  readonly host: Host
  /** Aborts at its deadline, or with its parent signal. */
  readonly serverSignal: AbortSignal
}

/**
 * A request's link in the async context. Every socket and timer that the request opens keeps it, perhaps for long, so it
 * lets go of the request when that is over.
 */
export class RequestContext implements Context {
  /** None: a request must never inherit from whatever opened its socket. */
  readonly outer = undefined
  request: OpenRequest | undefined

  constructor(request: OpenRequest) {
    this.request = request
  }

  get lifetime(): Lifetime | undefined {
    return this.request?.lifetime
  }

  get closed(): boolean {
    return this.request?.closed ?? true
  }

  close(): void {
    this.request = undefined
  }
}

/** The unfinished request that this code runs under. In a callback of a shared connection, that may be anyone's. */
export function currentRequest(): OpenRequest | undefined {
  let context = contexts.getStore()
  while (context?.outer) context = context.outer
  return (context as Partial<RequestContext> | undefined)?.request
}
