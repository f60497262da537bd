import { runInThisContext } from 'node:vm'
import { currentWorld, isDetached } from './context.ts'
import { patch, type Undo } from './patch.ts'

/** Stands in for the test runner's listeners. A rejection from outside the task still reaches them. */
export function catchRejections(): Undo {
  // Jest gives a test a copy of `process`, which hears nothing.
  const real: NodeJS.Process = runInThisContext('process')
  const ours = new WeakSet<object>()
  return patch(real, 'emit', (emit) => (event: string, ...args: unknown[]) => {
    const world = event === 'unhandledRejection' ? currentWorld() : undefined
    if (world) {
      ours.add(args[1] as object)
      if (!isDetached()) world.noteUnhandled(args[0])
      return true
    }
    const isLateHandler = event === 'rejectionHandled' && ours.has(args[0] as object)
    return isLateHandler || Reflect.apply(emit, real, [event, ...args])
  })
}
