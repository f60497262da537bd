// The one engine under `batch`, `batchStream` and `all`.

import { notify } from '../base/notify.ts'
import { callSite, setCallSite } from '../errors/call-site.ts'
import { timedOut } from '../errors/timeout-error.ts'
import { type Context, currentContext } from '../signal/context.ts'
import { Lifetime } from '../signal/lifetime.ts'
import { ownerFor, reportsAbortOf, stopped } from '../tasks/run.ts'
import { TaskLifetime } from '../verdict/task-lifetime.ts'
import { Heartbeat } from './heartbeat.ts'
import { type Batch, BatchItem, type Result } from './item.ts'
import { ItemSource } from './item-source.ts'
import type { BatchSettings, BatchWorker, Items } from './options.ts'

export class Pool implements Batch {
  readonly settings: BatchSettings
  readonly worker: BatchWorker<unknown, unknown>
  readonly lifetime = new TaskLifetime()
  readonly cutoff = new Lifetime()
  readonly context: Context | undefined = currentContext()
  readonly site: Error | undefined
  readonly source: ItemSource
  /** What the source threw. */
  readonly sourceErrors: unknown[] = []
  /** Results that nobody has taken yet. Each keeps its slot. */
  backlog = 0
  /** Every pulled item has been reported, and nothing more will be. */
  finished = false

  readonly #owner: Lifetime
  /** Aborted from outside: by the owner, the timeout, or a consumer that left. */
  readonly #outer = new Lifetime()
  readonly #onResult: (result: Result, index: number) => void
  /** A source that fetches its pages stops with the batch. */
  readonly #sourceContext: Context & { closed: boolean }
  readonly #running = new Set<BatchItem>()
  /** Only for a batch that something can stop. */
  readonly #heartbeat: Heartbeat | undefined
  #pulled = 0
  readonly #counts = { done: 0, succeeded: 0, failed: 0 }
  #closing?: 'under way' | 'done'
  /** Not the same as `source.done`: a source that hears of the abort may end, or throw, because of it. */
  #reachedEnd = false
  #resolve?: () => void

  constructor(
    items: Items<unknown>,
    worker: BatchWorker<never, unknown>,
    settings: BatchSettings,
    onResult: (result: Result, index: number) => void,
  ) {
    this.settings = settings
    this.worker = worker as BatchWorker<unknown, unknown>
    this.#onResult = onResult
    this.#owner = ownerFor(settings.signal)
    const hasTimeout = (settings.timeout ?? settings.itemTimeout ?? settings.attemptTimeout) !== undefined
    if (hasTimeout) this.site = callSite()
    if (hasTimeout || this.#owner.parents.length > 0) this.#heartbeat = new Heartbeat(() => this.pump())
    this.#sourceContext = { lifetime: this.lifetime, outer: this.context, closed: false }
    this.source = new ItemSource(items, this.#sourceContext, {
      item: (item) => this.#launch(new BatchItem(this, item, this.#pulled++)),
      error: (error) => {
        if (!reportsAbortOf(error, this.lifetime)) this.sourceErrors.push(error)
        this.lifetime.abort(stopped('The source of the batch failed'))
      },
      ready: () => this.pump(),
    })
  }

  /** Starts the work. Never rejects. */
  run(): Promise<void> {
    const { timeout = Infinity } = this.settings
    return new Promise((resolve) => {
      this.#resolve = resolve
      this.#outer.follow(this.#owner)
      this.#outer.startTimer(timeout, () => this.#expire())
      this.lifetime.follow(this.#outer)
      this.#outer.add(this.#onInterrupt)
      this.pump()
    })
  }

  /** Whether the batch stopped with items possibly left in a lazy source. */
  get wasCutShort(): boolean {
    return this.source.total === undefined && !this.#reachedEnd
  }

  interrupt(reason: unknown): void {
    if (!this.finished) this.#outer.abort(reason)
  }

  /** Fills the free slots, or winds down. */
  pump(): void {
    const { lifetime, source } = this
    const { concurrency = 8 } = this.settings
    if (this.finished) return
    while (!lifetime.aborted && !source.done && !source.pending && this.#running.size + this.backlog < concurrency) {
      if (this.#heartbeat?.isOverdue()) break
      source.pull()
    }
    if (source.done && !lifetime.aborted) this.#reachedEnd = true
    if (lifetime.aborted && !source.done && source.total === undefined) this.#closeSource()
    const isSettled = this.#closing ? this.#closing === 'done' : lifetime.aborted || source.done
    if (isSettled && !this.#running.size) this.#finish()
  }

  /** The items in memory that a stopped batch never reached. */
  *notStarted(): Generator<Result> {
    for (const item of this.source.rest()) yield new BatchItem(this, item, this.#pulled++).notStarted()
  }

  /** Waits a microtask, because the abort may have come from inside `pump`. */
  readonly #onInterrupt = {
    abort: () =>
      queueMicrotask(() => {
        if (this.finished) return
        this.cutoff.startTimer(this.settings.grace ?? 1000, () => this.#abandon(), { isSafetyNet: true })
        this.pump()
      }),
  }

  readonly #report = (item: BatchItem, result: Result) => {
    if (!this.#running.delete(item)) return
    const { onProgress } = this.settings
    this.#counts.done++
    this.#counts[result.ok ? 'succeeded' : 'failed']++
    this.#onResult(result, item.index)
    if (onProgress) notify(onProgress, { ...this.#counts, total: this.source.total })
    this.pump()
  }

  #launch(item: BatchItem): void {
    if (this.finished) return
    if (this.lifetime.aborted) this.#onResult(item.notStarted(), item.index)
    else {
      this.#running.add(item)
      item.run(this.#report)
    }
  }

  #expire(): void {
    const error = timedOut('The batch', 'total', this.settings.timeout as number)
    setCallSite(error, this.site)
    this.interrupt(error)
  }

  #abandon(): void {
    this.cutoff.abort(this.lifetime.reason)
    for (const item of this.#running) this.#report(item, item.abandoned())
  }

  #closeSource(): void {
    if (this.#closing) return
    this.#closing = 'under way'
    this.source.close().then(() => {
      this.#closing = 'done'
      this.pump()
    })
  }

  #finish(): void {
    this.finished = true
    this.#heartbeat?.stop()
    this.#sourceContext.closed = true
    this.#outer.remove(this.#onInterrupt)
    for (const each of [this.lifetime, this.#outer, this.cutoff]) {
      each.stopTimer()
      each.end()
    }
    this.#resolve?.()
  }
}
