import { now } from '../signal/timer.ts'
import { currentTasks, type Patience } from '../verdict/task-lifetime.ts'
import type { OutageOptions } from './types.ts'

/**
 * Gives a function that has the calls of the running task wait for an origin that is down, as those of a batch do. Call it
 * inside the task. With `isAlone`, a call waits though no other has failed beside it.
 */
export function waitOutOutages({ maxOutage, onOver, onWait }: OutageOptions): (isAlone?: boolean) => void {
  const patience: Patience = { maxOutage, since: now(), ...(onOver && { onOver, awaitsFirstAnswer: true }) }
  return (isAlone = false) => {
    const [task] = currentTasks()
    if (!task) return
    task.patience = isAlone ? { ...patience, isAlone } : patience
    if (onWait) task.onWait ??= (reason) => onWait(reason, () => task.waits > 0)
  }
}
