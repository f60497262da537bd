import { singleton } from '../base/singleton.ts'
import { type Follower, Lifetime, OWNER, type OwnedSignal } from './lifetime.ts'

/** Stands for someone else's signal. It has one listener there however many follow it, and none when nobody does. */
class Adopted extends Lifetime {
  override ended = true
  readonly #source: AbortSignal
  readonly #listener = () => {
    // An old polyfill has no reason.
    const { reason = AbortSignal.abort().reason } = this.#source
    this.abort(reason)
  }

  constructor(source: AbortSignal) {
    super()
    this.#source = source
  }

  override get signal(): AbortSignal {
    return this.#source
  }

  override add(follower: Follower): void {
    if (this.#source.aborted) this.#listener()
    super.add(follower)
  }

  protected override link(): void {
    if (!this.aborted) this.#source.addEventListener('abort', this.#listener)
  }

  protected override unlink(): void {
    this.#source.removeEventListener('abort', this.#listener)
  }
}

const adopted = singleton('adopted', () => new WeakMap<AbortSignal, Lifetime>())

/** The lifetime behind a signal, if Belay made it. */
export const ownerOf = (signal?: OwnedSignal | null): Lifetime | undefined => signal?.[OWNER]

/** The lifetime to follow in order to follow `signal`. */
export function adopt(signal?: AbortSignal | null): Lifetime | undefined {
  if (!signal) return
  const known = ownerOf(signal) ?? adopted.get(signal)
  if (known) return known
  const lifetime = new Adopted(signal)
  adopted.set(signal, lifetime)
  return lifetime
}
