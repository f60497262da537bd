import type { BatchFailure, BatchResult } from '../errors/batch-error.ts'
import { timedOut } from '../errors/timeout-error.ts'
import { runUnder } from '../signal/ambient.ts'
import { type Context, contexts } from '../signal/context.ts'
import { Lifetime } from '../signal/lifetime.ts'
import { raceLimits, reportsAbortOf, withLimits } from '../tasks/run.ts'
import { attemptTimedOut, retryTask } from '../tasks/task-job.ts'
import { describeError, type ErrorDescription } from '../verdict/describe-error.ts'
import { History } from '../verdict/history.ts'
import { type Patience, TaskLifetime } from '../verdict/task-lifetime.ts'
import type { BatchSettings, BatchWorker } from './options.ts'

export type Result = BatchResult<unknown, unknown, unknown>

/** What the items of one batch share. */
export interface Batch {
  readonly settings: BatchSettings
  readonly worker: BatchWorker<unknown, unknown>
  /** Tells the items to stop. */
  readonly lifetime: Lifetime
  /** Aborted when no more items are to start: with `lifetime`, or sooner by a gentle stop. */
  readonly intake: Lifetime
  readonly patience: Patience
  /** Aborted when the batch will wait for them no longer. */
  readonly cutoff: Lifetime
  readonly context: Context | undefined
  /** Where the batch was started, for the stacks of its timeouts. */
  readonly site: Error | undefined
}

/** One item of a batch, from its key to its result. */
export class BatchItem {
  readonly index: number
  readonly #batch: Batch
  readonly #item: unknown
  #key: unknown
  #attempts = 0
  #lifetime?: TaskLifetime

  constructor(batch: Batch, item: unknown, index: number) {
    this.#batch = batch
    this.#item = item
    this.index = index
    this.#key = index
  }

  /** Calls `done` once, and never before it has returned. */
  run(done: (item: BatchItem, result: Result) => void): void {
    const { retry, itemTimeout, attemptTimeout } = this.#batch.settings
    const lifetime = new TaskLifetime(this.#batch.lifetime)
    const context = { lifetime, outer: this.#batch.context, closed: false }
    const settle = (result: Result) => {
      context.closed = true
      lifetime.end()
      done(this, result)
    }
    let work: unknown
    this.#lifetime = lifetime
    lifetime.patience = this.#batch.patience
    try {
      this.#name()
      // Most batches have neither, and the cost per item is then one promise.
      const isPlain = !retry && itemTimeout === undefined && attemptTimeout === undefined
      work = contexts.run(context, () => (isPlain ? this.#attempt(lifetime, 1) : this.#runWithLimits(lifetime)))
    } catch (error) {
      work = Promise.reject(error)
    }
    Promise.resolve(work).then(
      (value) => settle({ key: this.#key, item: this.#item, attempts: this.#attempts, ok: true, value }),
      (cause) => settle(this.#failure(cause, this.#describe(cause))),
    )
  }

  /** Ends it now, or as soon as it waits, unless it has written something: it then has more to lose than time. */
  stopIfWaiting(): void {
    const lifetime = this.#lifetime as TaskLifetime
    lifetime.onWait = () => {
      if (lifetime.sideEffects === 0) lifetime.abort(this.#batch.intake.reason)
    }
    if (lifetime.waits > 0) lifetime.onWait('retry')
  }

  notStarted(): Result {
    try {
      this.#name()
    } catch {
      // It keeps its index as its key.
    }
    const message = 'The batch stopped before this item was started'
    return this.#failure(this.#batch.intake.reason, { code: 'NOT_STARTED', message, retryable: true })
  }

  /** It may yet succeed, so it is not safe to run again. */
  abandoned(): Result {
    const { reason } = this.#batch.lifetime
    const message = 'The item was still running when the batch stopped waiting for it'
    return this.#failure(reason, { ...this.#describe(reason), message, retryable: false })
  }

  #name(): void {
    const { key } = this.#batch.settings
    if (key) this.#key = key(this.#item, this.index)
  }

  #attempt(lifetime: Lifetime, attempt: number): unknown {
    const { worker } = this.#batch
    this.#attempts = attempt
    return worker(this.#item, { signal: lifetime.signal, attempt, index: this.index })
  }

  async #runWithLimits(owner: Lifetime): Promise<unknown> {
    const { settings, cutoff, site } = this.#batch
    const { retry: policy, attemptTimeout, itemTimeout } = settings
    const history = new History()
    let running = 0
    const run = async (lifetime: Lifetime, attempt: number) => {
      running++
      try {
        return await runUnder(lifetime, async () => this.#attempt(lifetime, attempt))
      } finally {
        running--
      }
    }
    const expire = (ms: number) => history.explain(timedOut('The item', 'total', ms), 'The item')
    try {
      return await withLimits({ owner, cutoff, timeout: itemTimeout, expire, site }, (lifetime, cutoff) => {
        if (policy) return retryTask({ policy, attemptTimeout, lifetime, cutoff, history, site }, run)
        const limits = { owner: lifetime, cutoff, timeout: attemptTimeout, expire: attemptTimedOut, site }
        return raceLimits(limits, (own) => run(own, 1))
      })
    } catch (error) {
      // A worker that heeds its signal gets a moment to unwind before its slot is given away.
      if (running) await new Lifetime().wait(0)
      throw error
    }
  }

  #describe(cause: unknown): ErrorDescription {
    const lifetime = this.#lifetime as TaskLifetime
    const isSafe = lifetime.sideEffects === 0
    const wasStopped = reportsAbortOf(cause, lifetime)
    const error = describeError(wasStopped ? lifetime.reason : cause)
    if (!wasStopped) return { ...error, retryable: error.retryable && isSafe }
    return { code: error.code === 'TIMEOUT' ? 'TIMEOUT' : 'ABORTED', message: error.message, retryable: isSafe }
  }

  #failure(cause: unknown, error: ErrorDescription): Result {
    const result = { key: this.#key, item: this.#item, attempts: this.#attempts, ok: false, error }
    return Object.defineProperty(result, 'cause', { value: cause }) as BatchFailure<unknown, unknown>
  }
}
