// A task must not be run again once it has done something that is not safe to repeat, however deep inside it that was.
import { sharedKey } from '../base/singleton.ts'
import { contexts, withValue } from '../signal/context.ts'
import { Lifetime } from '../signal/lifetime.ts'
import type { History } from './history.ts'

/** The lifetime of work that someone might run again. */
export class TaskLifetime extends Lifetime {
  /** How many things were done under it that are not safe to repeat. */
  sideEffects = 0
  /** The attempts of the last fetch under it that gave up and returned a failed response. */
  lastGiveUp: History | undefined
}

/** Not `instanceof`: it may come from another copy of Belay. */
const isTask = (lifetime: Lifetime): lifetime is TaskLifetime => 'sideEffects' in lifetime

const APART = sharedKey('apart')

/** Runs work that is no part of the tasks around it, since running one of them again would not repeat it. */
export const apartFromTasks = <T>(work: () => T): T => withValue(APART, true, work)

/** The tasks that work under `lifetime` is a part of: those above it, and those that enclose it, through any shield. */
export function tasksAround(lifetime: Lifetime): TaskLifetime[] {
  const owners = new Set([lifetime])
  for (let context = contexts.getStore(); context && context.key !== APART; context = context.outer) {
    if (context.lifetime) owners.add(context.lifetime)
  }
  for (const owner of owners) for (const parent of owner.parents) owners.add(parent)
  return [...owners].filter(isTask)
}
