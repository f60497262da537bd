import type { Context } from '../signal/context.ts'
import type { Lifetime } from '../signal/lifetime.ts'

type Source = Pick<Context, 'lifetime' | 'closed'>

/**
 * A request's link in the async context. Every socket and timer that the request opens keeps it, perhaps for long, so it
 * lets go of the request when that is over.
 */
export class RequestContext implements Context {
  /** None: a request must never inherit from whatever opened its socket. */
  readonly outer = undefined
  #request: Source | undefined

  constructor(request: Source) {
    this.#request = request
  }

  get lifetime(): Lifetime | undefined {
    return this.#request?.lifetime
  }

  get closed(): boolean {
    return this.#request?.closed ?? true
  }

  close(): void {
    this.#request = undefined
  }
}
