import { NodeHost, type Problem, type RequestLifecycle } from '@belay/core/server'
import type { Request, Response } from 'express'

/** The lifecycle of a request that has passed `belay()`. A user's test may have put a plain object in its place. */
export function lifecycleOf(req: Request | undefined): RequestLifecycle<NodeHost> | undefined {
  const belay = req?.belay
  return belay && 'run' in belay ? (belay as RequestLifecycle<NodeHost>) : undefined
}

export class ExpressHost extends NodeHost {
  readonly #res: Response

  constructor(req: Request, res: Response) {
    super(req, res)
    this.#res = res
  }

  protected override takeOver(problem: Problem): void {
    // Express destroys the socket if the handler fails after this, so no other request may be using it by then.
    this.#res.shouldKeepAlive = false
    super.takeOver(problem)
  }
}
