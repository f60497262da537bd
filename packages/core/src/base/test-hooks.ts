// What `@belay/testing` needs of the core. Neither imports the other, so they meet under a global symbol, which never changes.

type Send = typeof globalThis.fetch

interface TestHooks {
  /** Stands for the run of an exploration that this code is in, if it is in one. */
  run?(): object | undefined
  /** Goes between an installed client and the fetch that it covers. */
  beneath?(fetch: Send): Send
  /** Runs work that is meant to outlive its caller. */
  detached?<T>(work: () => T): T
  /** Says that some of this run's work is meant to go on after an abort. */
  outlivesAbort?(): void
}

const home = globalThis as unknown as Record<symbol, TestHooks>
const KEY = Symbol.for('belay.test-hooks')
home[KEY] ??= {}

export const testHooks: TestHooks = home[KEY]

/** Marks the function that `install` puts on `globalThis.fetch`. */
export const INSTALLED = Symbol.for('belay.installed')

export const asDetached = <T>(work: () => T): T => (testHooks.detached ? testHooks.detached(work) : work())

/** What a client remembers. Each run of an exploration has its own, so that its faults and its clock reach no other. */
export function remembered<T>(create: () => T): () => T {
  const own = create()
  const ofRuns = new WeakMap<object, T>()
  return () => {
    const run = testHooks.run?.()
    if (!run) return own
    if (!ofRuns.has(run)) ofRuns.set(run, create())
    return ofRuns.get(run) as T
  }
}
