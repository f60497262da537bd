import { isSignOfOutage } from '../limits/outage/outage-gate.ts'
import { ambient } from '../signal/context.ts'
import { asItem } from '../signal/job-item.ts'
import type { Lifetime } from '../signal/lifetime.ts'
import { describeError } from '../verdict/describe-error.ts'
import { keepVerdict } from '../verdict/record.ts'
import { tasksAround } from '../verdict/task-lifetime.ts'
import { verdictOf } from '../verdict/verdict-of.ts'
import { ItemRun } from './item-run.ts'
import { Records } from './records.ts'
import type { ItemFailure, JobItemOptions } from './types.ts'

/**
 * One item of a job. While its worker runs, each write that is not safe to repeat is held until it is on record, and
 * `idempotencyKey: true` gives the same keys in every run. It needs `AsyncLocalStorage`.
 *
 * @example
 * const item = new JobItem({ id, store, earlier })
 * await item.run((willWrite) => work(willWrite)).finally(() => item.close())
 */
export class JobItem {
  readonly #id: string
  readonly #records: Records
  #run: ItemRun | undefined

  constructor(options: JobItemOptions) {
    this.#id = options.id
    this.#records = new Records(options)
  }

  /** Whether running it again might do something twice. */
  get isInDoubt(): boolean {
    return this.#records.isInDoubt
  }

  /** Runs the worker, unless the item is in doubt. `willWrite` makes a record for a write that Belay cannot see. */
  async run<T>(worker: (willWrite: () => Promise<void>) => T | PromiseLike<T>): Promise<T> {
    this.close()
    if (this.isInDoubt) this.#records.putInDoubt('an earlier run was cut off after a write had left')
    const run = new ItemRun(this.#id, this.#records)
    const task = ambient()
    this.#run = run
    try {
      return await asItem(run, () => worker(() => run.willWrite()))
    } catch (error) {
      if (task && !this.isInDoubt) declareSafe(task, error)
      throw error
    }
  }

  /** The item is being reported. Its writes are refused from now on. */
  close(): void {
    if (this.#run) this.#run.isOver = true
  }

  /** What `cause` means for this item. */
  judge(cause: unknown): ItemFailure {
    const verdict = verdictOf(cause)
    const { code, transient, throttled, retryAfter, isSignIn = false } = verdict
    const error = { ...describeError(cause), retryable: (transient || throttled || isSignIn) && !this.isInDoubt }
    let kind: ItemFailure['kind'] = 'other'
    if (isSignIn || code === 'HTTP_401') kind = 'auth'
    else if (throttled || code === 'OVERLOADED') kind = 'quota'
    else if (isSignOfOutage(verdict)) kind = 'outage'
    return { error, kind, retryAfter }
  }
}

/** The records know better than the counts of side effects: a stable key makes a write safe, and a 4xx did nothing. */
function declareSafe(lifetime: Lifetime, error: unknown): void {
  const tasks = tasksAround(lifetime)
  const own = tasks[0]?.sideEffects ?? 0
  for (const task of tasks) task.sideEffects -= own
  const verdict = verdictOf(error)
  if (verdict.unsafe) keepVerdict(error, { ...verdict, unsafe: false })
}
