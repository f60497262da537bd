// A task must not be run again once it has done something that is not safe to repeat, however deep inside it that was.
import { sharedKey } from '../base/singleton.ts'
import { contexts, withValue } from '../signal/context.ts'
import { Lifetime } from '../signal/lifetime.ts'
import type { History } from './history.ts'

/** How the calls of a task bear an origin that has gone down. */
export interface Patience {
  /** How long they wait for it. */
  readonly maxOutage: number
  /** Nothing can go on without such a call, so it waits even if no other has failed beside it. */
  readonly isAlone?: boolean
  /** They also wait for an origin that has never answered. */
  readonly awaitsFirstAnswer?: boolean
  /** An outage counts from this time at the earliest. */
  readonly since?: number
  /** Told when `maxOutage` has passed. The calls are then turned away, rather than sent to fail. */
  readonly onOver?: () => void
}

/** Why Belay is keeping work waiting. */
export type WaitReason = 'quota' | 'outage' | 'slot' | 'retry'

/** The lifetime of work that someone might run again. */
export class TaskLifetime extends Lifetime {
  /** How many things were done under it that are not safe to repeat. */
  sideEffects = 0
  /** The attempts of the last fetch under it that gave up and returned a failed response. */
  lastGiveUp: History | undefined
  /** `undefined` leaves that to the tasks around it, and `null` sets theirs aside. */
  patience: Patience | null | undefined
  /** How many of its calls and retries are waiting now, and who is told when one begins to. */
  waits = 0
  onWait: ((reason: WaitReason) => void) | undefined
}

/** Not `instanceof`: it may come from another copy of Belay. */
const isTask = (lifetime: Lifetime): lifetime is TaskLifetime => 'sideEffects' in lifetime

const APART = sharedKey('apart')

/** Runs work that is no part of the tasks around it, since running one of them again would not repeat it. */
export const apartFromTasks = <T>(work: () => T): T => withValue(APART, true, work)

/** The tasks that work under `lifetime` is a part of: those above it, and those that enclose it, through any shield. */
export function tasksAround(lifetime: Lifetime): TaskLifetime[] {
  const owners = new Set<Lifetime>().add(lifetime)
  for (let context = contexts.getStore(); context && context.key !== APART; context = context.outer) {
    if (context.lifetime) owners.add(context.lifetime)
  }
  const tasks: TaskLifetime[] = []
  for (const owner of owners) {
    if (isTask(owner)) tasks.push(owner)
    for (const parent of owner.parents) owners.add(parent)
  }
  return tasks
}

/** The tasks that the running code is a part of. */
export const currentTasks = (): TaskLifetime[] => tasksAround(new Lifetime())

/** The patience of the nearest task that has a say, and is still running. */
export const patienceAround = (lifetime: Lifetime): Patience | undefined =>
  tasksAround(lifetime).find((task) => task.patience !== undefined && !task.ended)?.patience ?? undefined

/** Awaits `wait`, and lets the tasks around `lifetime` know that it is waiting. */
export async function waitUnder(lifetime: Lifetime, reason: WaitReason, wait: Promise<void>): Promise<void> {
  const tasks = tasksAround(lifetime)
  for (const task of tasks) task.waits++
  try {
    for (const task of tasks) task.onWait?.(reason)
    await wait
  } finally {
    for (const task of tasks) task.waits--
  }
}
