// Only the task's own code is simulated. A server, a mock's handler or another test in the same process keeps real time.

import { AsyncLocalStorage } from 'node:async_hooks'
import type { Fetch } from '../faults/arguments.ts'
import type { Clock } from './clock.ts'
import type { RealWork } from './real-work.ts'
import type { Site } from './site.ts'

/** What the task's code meets in place of the real world, during one run. */
export interface World {
  readonly clock: Clock
  readonly realWork: RealWork
  random(): number
  fetch(below: Fetch, site: Site, ...call: Parameters<Fetch>): Promise<Response>
  noteUnhandled(reason: unknown): void
  noteOutlivesAbort(): void
}

/** One exploration. Code that an earlier run has started, such as a pool, belongs to the run that is under way. */
export interface Stage {
  world: World | undefined
}

export interface Context {
  readonly stage: Stage
  /** It has been given to `detach`, and is exempt from every finding. */
  readonly isDetached: boolean
}

export const contexts = new AsyncLocalStorage<Context | undefined>()

export const currentWorld = (): World | undefined => contexts.getStore()?.stage.world

export const isDetached = (): boolean => contexts.getStore()?.isDetached === true

/** Runs `work` in the real world. */
export const outside = <T>(work: () => T): T => contexts.run(undefined, work)
