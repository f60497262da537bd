import { noop } from '../base/values.ts'
import { DisconnectError } from '../errors/disconnect-error.ts'
import { adopt } from '../signal/adopt.ts'
import { Lifetime } from '../signal/lifetime.ts'
import { type Patience, TaskLifetime } from '../verdict/task-lifetime.ts'
import { requestsUnder } from './open-requests.ts'

interface Owner {
  /** It is asked each time, because it lifts when the response begins. */
  readonly deadline: number
  onServerAbort(): void
}

const SOMEONE_IS_WAITING: Patience = { maxOutage: 0 }

class ServerLifetime extends TaskLifetime {
  override patience = SOMEONE_IS_WAITING
  #owner: Owner

  constructor(owner: Owner) {
    super()
    this.#owner = owner
  }

  override get expiry(): number {
    return this.#owner.deadline
  }

  /** A response that is still unread follows this. If the request held that response, it could never be collected. */
  forgetOwner(): void {
    this.#owner = { deadline: this.#owner.deadline, onServerAbort: noop }
  }

  override abort(reason: unknown): void {
    if (this.aborted) return
    super.abort(reason)
    this.#owner.onServerAbort()
  }
}

/** A request has two lifetimes, so that a disconnect can stop some of its work and spare the rest. */
export class RequestLifetimes {
  /** Stops at the deadline, or with a parent signal. */
  readonly server: ServerLifetime
  /** Follows `server`, and stops as well when the client leaves. This one is `belay.signal`. */
  client: Lifetime
  /** The reasons that `client` has had for a disconnect: one, unless it has been renewed. */
  readonly disconnects: DisconnectError[] = []

  constructor(owner: Owner) {
    this.server = new ServerLifetime(owner)
    this.client = new Lifetime(this.server)
  }

  disconnect(): void {
    if (this.client.aborted) return
    const reason = new DisconnectError()
    this.disconnects.push(reason)
    this.client.abort(reason)
  }

  /** Takes back a disconnect, for the handlers that are still to come. */
  renewClient(): void {
    if (this.client.aborted) this.client = new Lifetime(this.server)
  }

  link(parents: readonly AbortSignal[]): void {
    for (const signal of parents) {
      requestsUnder(signal)?.add(this)
      this.server.follow(adopt(signal))
    }
  }

  unlink(parents: readonly AbortSignal[]): void {
    this.client.end()
    this.server.end()
    for (const signal of parents) requestsUnder(signal)?.delete(this)
  }
}
