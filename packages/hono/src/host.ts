import { type RequestLifecycle, WebHost } from '@belay/core/server'
import type { Context } from 'hono'

/** The lifecycle of a request that has passed `belay()`. A user's test may have put a plain object in its place. */
export function lifecycleOf(c: Context): RequestLifecycle<WebHost> | undefined {
  const belay = c.get('belay')
  return belay && 'run' in belay ? (belay as RequestLifecycle<WebHost>) : undefined
}

export class HonoHost extends WebHost {
  readonly #c: Context

  constructor(c: Context) {
    super(c.req.raw, c.env)
    this.#c = c
  }

  override hasFailed(): boolean {
    return this.#c.error !== undefined
  }
}
