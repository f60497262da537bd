import { sharedKey } from '../base/singleton.ts'
import type { Arguments } from '../request/arguments.ts'
import type { Incoming } from '../request/read-request.ts'
import type { Upload } from '../request/upload.ts'
import type { Lifetime } from '../signal/lifetime.ts'
import type { History } from '../verdict/history.ts'
import type { CallSettings } from './options.ts'
import type { Plan } from './plan.ts'

/** A call of fetch, read once and passed between layers. A layer that changes it passes on a copy. */
export interface Call extends Arguments {
  /** `init.belay`, checked. */
  readonly options: CallSettings
  readonly plan: Plan
  readonly lifetime: Lifetime
  /** The body, if it can be read only once. */
  readonly upload: Upload | undefined
  /** What layers have left for those below them. Only an `Attachment` reads it. */
  readonly attached: Attached | undefined
  /** The same call as Belay saw it further out, before it passed through someone else's code. */
  readonly above: Call | undefined
  readonly state: CallState
}

/** What all the copies of a call share. */
export interface CallState {
  /** The arguments, before any layer changed them. */
  readonly given: Incoming
  /** The client that took the call. */
  client: object | undefined
  /** Its attempts so far. */
  history: History | undefined
  /** Requests that the server may have acted on, and that are not safe to repeat. */
  sideEffects: number
  /** Since when it has been waiting for the origin, as opposed to a queue, a middleware or its own reader. */
  waitingSince: number | undefined
  /** The errors of its own time limits. Any other reason for an abort is the caller's. */
  timeouts?: unknown[]
}

/** A layer's view of fetch. It may throw as well as reject. */
export type Send = (call: Call) => Promise<Response>

/** A middleware on the inside. */
export type Layer = (next: Send) => Send

/** Joins layers, outermost first, and leaves out those that are off. */
export const joinLayers =
  (layers: (Layer | false | undefined)[]): Layer =>
  (send) =>
    layers.reduceRight((next, layer) => (layer ? layer(next) : next), send)

interface Attached {
  readonly key: symbol
  readonly value: unknown
  readonly earlier: Attached | undefined
}

/** A value that a feature's upper layer leaves on a call for its lower ones. The layers in between know nothing of it. */
export class Attachment<T> {
  readonly #key: symbol

  constructor(name: string) {
    this.#key = sharedKey(name)
  }

  /** A copy of `call` that carries `value`. */
  put(call: Call, value: T): Call {
    return { ...call, attached: { key: this.#key, value, earlier: call.attached } }
  }

  /** The value that was put on it last. */
  get(call: Call | undefined): T | undefined {
    let attached = call?.attached
    while (attached && attached.key !== this.#key) attached = attached.earlier
    return attached?.value as T | undefined
  }

  /** The same, or else that of the nearest call above. */
  find(call: Call | undefined): T | undefined {
    return call && (this.get(call) ?? this.find(call.above))
  }
}

/** Notes whether the call, and so each above it, is now waiting for the origin. */
export function setWaitingSince(call: Call | undefined, time: number | undefined): void {
  for (let each = call; each; each = each.above) each.state.waitingSince = time
}
