// Lets go of the body of a response that is collected before that is done.
//
// A FinalizationRegistry keeps what is in it through every young collection, which costs more than all the rest of a call.
// Most bodies are read at once, so a response is registered only if it is still unread when the pending microtasks have run.
import { builtinModule } from '../base/builtin-module.ts'

/** What is told. It must not refer to the response. */
export interface Abandonable {
  abandon(): void
}

/** Past this many, they are registered without waiting. */
const MAX_PENDING = 256

/** Not that of the global `process`, which throws on the edge runtime of Next.js. */
const nextTick = builtinModule<{ nextTick(task: () => void): void }>('node:process')?.nextTick

const registry = new FinalizationRegistry<Abandonable>((body) => body.abandon())
let pending: AbandonmentWatch[] = []

function registerPending(): void {
  const watches = pending
  pending = []
  for (const watch of watches) watch.register()
}

export class AbandonmentWatch {
  #unregistered: { response: Response; body: Abandonable } | undefined
  #isRegistered = false

  constructor(response: Response, body: Abandonable) {
    this.#unregistered = { response, body }
    pending.push(this)
    if (!nextTick || pending.length >= MAX_PENDING) registerPending()
    else if (pending.length === 1) nextTick(registerPending)
  }

  register(): void {
    if (!this.#unregistered) return
    registry.register(this.#unregistered.response, this.#unregistered.body, this)
    this.#unregistered = undefined
    this.#isRegistered = true
  }

  stop(): void {
    if (this.#isRegistered) registry.unregister(this)
    this.#unregistered = undefined
    this.#isRegistered = false
  }
}
