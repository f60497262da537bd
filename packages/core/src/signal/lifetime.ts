// The one place that links and the one place that cancels. A lifetime is a plain object, and makes an
// `AbortController` only if someone asks for its signal, so a layer costs next to nothing.
import { sharedKey } from '../base/singleton.ts'
import { now, Timer, type TimerOptions } from './timer.ts'

/** The key under which a signal that Belay made points back to its lifetime. */
export const OWNER: unique symbol = sharedKey('owner') as never

export type OwnedSignal = AbortSignal & { [OWNER]?: Lifetime | undefined }

/** Anything that stops when a lifetime is aborted. `abort` is called at most once, and must not throw. */
export interface Follower {
  abort(reason: unknown): void
}

/**
 * A span of work that can be aborted: by a parent, by its timer, or directly. The first reason wins.
 *
 * Its owner calls `end()`, which aborts nothing. An ended lifetime stays linked to its parents for as long as anything
 * follows it, such as a body being read, and lets go when the last follower leaves.
 */
export class Lifetime implements Follower {
  aborted = false
  reason: unknown
  ended = false
  parents: Lifetime[]
  #expiry = Infinity
  /** Most lifetimes have one follower, which needs no Set. */
  #first?: Follower
  #rest?: Set<Follower>
  #controller?: AbortController
  #timer?: Timer

  constructor(parent?: Lifetime, other?: Lifetime) {
    this.parents = parent ? [parent] : []
    parent?.add(this)
    this.follow(other)
  }

  get signal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController()
      const signal: OwnedSignal = this.#controller.signal
      signal[OWNER] = this
      if (this.aborted) this.#controller.abort(this.reason)
    }
    return this.#controller.signal
  }

  /** The nearest deadline here or above, on the clock of `now()`. */
  get deadline(): number {
    return this.parents.reduce((nearest, parent) => Math.min(nearest, parent.deadline), this.expiry)
  }

  /** Its own deadline. */
  get expiry(): number {
    return this.#expiry
  }

  follow(parent: Lifetime | undefined): void {
    if (!parent || this.parents.includes(parent)) return
    this.parents.push(parent)
    if (!this.aborted) parent.add(this)
  }

  /** If it is aborted already, so is `follower`, at once. */
  add(follower: Follower): void {
    const isFirst = !this.#isFollowed()
    if (isFirst && this.ended) this.link()
    if (this.aborted) follower.abort(this.reason)
    else if (isFirst) this.#first = follower
    else if (follower !== this.#first) {
      this.#rest ??= new Set()
      this.#rest.add(follower)
    }
  }

  remove(follower: Follower): void {
    if (follower === this.#first) this.#first = undefined
    else if (!this.#rest?.delete(follower)) return
    if (this.ended && !this.#isFollowed()) this.unlink()
  }

  /** Calls `expire` in `ms`, or now if that is 0. A safety net does not count as a deadline. */
  startTimer(ms: number, expire: () => void, options?: TimerOptions & { isSafetyNet?: boolean }): void {
    if (ms === Infinity || this.aborted) return
    this.stopTimer()
    if (!options?.isSafetyNet) this.#expiry = now() + ms
    if (ms > 0) this.#timer = new Timer(ms, expire, options)
    else expire()
  }

  stopTimer(): void {
    this.#timer?.stop()
    this.#timer = undefined
    if (!this.aborted) this.#expiry = Infinity
  }

  abort(reason: unknown): void {
    if (this.aborted) return
    this.aborted = true
    this.reason = reason
    this.unlink()
    this.announce(reason)
  }

  throwIfAborted(): void {
    if (this.aborted) throw this.reason
  }

  end(): void {
    this.ended = true
    if (this.#isFollowed()) this.#timer?.hold(false)
    else this.unlink()
  }

  /** Whether the timers of ended lifetimes, here and above, keep the process running. Only while someone waits. */
  hold(on: boolean): void {
    if (!this.ended) return
    this.#timer?.hold(on)
    for (const parent of this.parents) parent.hold(on)
  }

  /** Settles as `work` does, or rejects as soon as this is aborted. The loser's outcome is dropped. */
  race<T>(work: T | PromiseLike<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const waiter = { abort: reject }
      this.add(waiter)
      const settled = Promise.resolve(work)
      const leave = () => this.remove(waiter)
      settled.then(leave, leave)
      settled.then(resolve, reject)
    })
  }

  /** Resolves in `ms`, unless this is aborted first. */
  wait(ms: number): Promise<void> {
    let timer: Timer
    const elapsed = new Promise<void>((resolve) => {
      timer = new Timer(ms, resolve)
    })
    return this.race(elapsed).finally(() => timer.stop())
  }

  #isFollowed(): boolean {
    return this.#first !== undefined || (this.#rest !== undefined && this.#rest.size > 0)
  }

  /** As with `AbortSignal.any`, its own signal hears first. */
  protected announce(reason: unknown): void {
    this.#controller?.abort(reason)
    this.abortFollowers(reason)
  }

  protected abortFollowers(reason: unknown): void {
    this.#first?.abort(reason)
    for (const follower of this.#rest ?? []) follower.abort(reason)
    this.#first = undefined
    this.#rest = undefined
  }

  protected link(): void {
    for (const parent of this.parents) if (!this.aborted) parent.add(this)
  }

  protected unlink(): void {
    this.stopTimer()
    for (const parent of this.parents) parent.remove(this)
  }
}
