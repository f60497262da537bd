import type { Fetch } from '../faults/arguments.ts'
import { contexts, currentWorld } from './context.ts'
import { patch, type Undo, undoAll } from './patch.ts'
import { Site } from './site.ts'

// Puts the simulated network under the task's `fetch`, and under a Belay client that is installed there.

/** `@belay/core` looks here. Neither package imports the other. */
const HOOKS = Symbol.for('belay.test-hooks')
const INSTALLED = Symbol.for('belay.installed')

/** A client's own frames come before the user's. */
const CLIENT_DEPTH = 40

const wrappers = new WeakMap<Fetch, Fetch>()

/** Outside a run it passes each call on, so a client that has kept it goes on working. */
function over(below: Fetch): Fetch {
  const fetch: Fetch =
    wrappers.get(below) ??
    ((input, init) => currentWorld()?.fetch(below, new Site(fetch, CLIENT_DEPTH), input, init) ?? below(input, init))
  wrappers.set(below, fetch).set(fetch, fetch)
  return fetch
}

/** For one run, since `before` may put another mock there. */
export const interceptFetch = (): Undo =>
  INSTALLED in Object(globalThis.fetch) ? () => {} : patch(globalThis, 'fetch', over)

export function hookIntoBelay(): Undo {
  const home = globalThis as unknown as Record<symbol, Record<string, unknown>>
  home[HOOKS] ??= {}
  const hooks = home[HOOKS]
  function detached<T>(work: () => T): T {
    const context = contexts.getStore()
    return context ? contexts.run({ ...context, isDetached: true }, work) : work()
  }
  const outlivesAbort = () => currentWorld()?.noteOutlivesAbort()
  return undoAll(
    Object.entries({ run: currentWorld, beneath: over, detached, outlivesAbort }).map(([name, hook]) =>
      patch(hooks, name, () => hook),
    ),
  )
}
