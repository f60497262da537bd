// The one engine under `batch`, `batchStream` and `all`.

import { notify } from '../base/notify.ts'
import { callSite, setCallSite } from '../errors/call-site.ts'
import { timedOut } from '../errors/timeout-error.ts'
import { adopt } from '../signal/adopt.ts'
import { type Context, currentContext } from '../signal/context.ts'
import { Lifetime } from '../signal/lifetime.ts'
import { ownerFor, reportsAbortOf, stopped } from '../tasks/run.ts'
import { type Patience, TaskLifetime } from '../verdict/task-lifetime.ts'
import { Heartbeat } from './heartbeat.ts'
import { type Batch, BatchItem, type Result } from './item.ts'
import { ItemSource } from './item-source.ts'
import type { BatchSettings, BatchWorker, Items } from './options.ts'

const GRACE = 1000

export class Pool implements Batch {
  readonly settings: BatchSettings
  readonly worker: BatchWorker<unknown, unknown>
  readonly lifetime = new TaskLifetime()
  readonly intake = new TaskLifetime(this.lifetime)
  readonly patience: Patience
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
    if (hasTimeout || this.#owner.parents.length > 0 || settings.stop)
      this.#heartbeat = new Heartbeat(() => this.pump())
    this.patience = { maxOutage: settings.maxOutage }
    this.intake.patience = { ...this.patience, isAlone: true }
    this.#sourceContext = { lifetime: this.intake, outer: this.context, closed: false }
    this.source = new ItemSource(items, this.#sourceContext, {
      item: (item) => this.#launch(new BatchItem(this, item, this.#pulled++)),
      error: (error) => {
        if (!reportsAbortOf(error, this.intake)) this.sourceErrors.push(error)
        const affected = settings.isAllOrNothing ? this.lifetime : this.intake
        affected.abort(stopped('The source of the batch failed'))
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
      this.intake.follow(adopt(this.settings.stop))
      this.#outer.add(this.#onInterrupt)
      this.intake.add(this.#onStop)
      this.pump()
    })
  }

  /** Whether the batch stopped with items possibly left in a lazy source. */
  get wasCutShort(): boolean {
    return this.source.total === undefined && !this.#reachedEnd
  }

  /** Whether `error` only reports that the batch has stopped. */
  reportsStop(error: unknown): boolean {
    return reportsAbortOf(error, this.intake) || reportsAbortOf(error, this.lifetime)
  }

  interrupt(reason: unknown): void {
    if (!this.finished) this.#outer.abort(reason)
  }

  /** Fills the free slots, or winds down. */
  pump(): void {
    const { intake, source } = this
    const { concurrency = 8 } = this.settings
    if (this.finished) return
    while (!intake.aborted && !source.done && !source.pending && this.#running.size + this.backlog < concurrency) {
      if (this.#heartbeat?.isOverdue()) break
      source.pull()
    }
    if (source.done && !intake.aborted) this.#reachedEnd = true
    if (intake.aborted && !source.done && source.total === undefined) this.#closeSource()
    const isSettled = this.#closing ? this.#closing === 'done' : intake.aborted || source.done
    if (isSettled && !this.#running.size) this.#finish()
  }

  /** The items in memory that a stopped batch never reached. */
  *notStarted(): Generator<Result> {
    for (const item of this.source.rest()) yield new BatchItem(this, item, this.#pulled++).notStarted()
  }

  /** These two wait a microtask, because the abort may have come from inside `pump`. */
  readonly #onStop = { abort: () => queueMicrotask(() => this.#windDown()) }
  readonly #onInterrupt = { abort: () => queueMicrotask(() => this.#abandonAfter(this.settings.grace ?? GRACE)) }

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
    if (this.intake.aborted) this.#onResult(item.notStarted(), item.index)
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

  /** No more items start. After a gentle stop, those in flight have their grace, and then a moment to say how they ended. */
  #windDown(): void {
    const { lifetime, intake } = this
    const { grace = GRACE } = this.settings
    if (this.finished) return
    const abortItems = () => {
      lifetime.abort(intake.reason)
      this.#abandonAfter(Math.min(grace, GRACE))
    }
    if (!lifetime.aborted) for (const item of this.#running) item.stopIfWaiting()
    lifetime.startTimer(grace, abortItems, { isSafetyNet: true })
    this.pump()
  }

  #abandonAfter(ms: number): void {
    if (!this.finished) this.cutoff.startTimer(ms, () => this.#abandon(), { isSafetyNet: true })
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
    this.intake.remove(this.#onStop)
    for (const each of [this.intake, this.lifetime, this.#outer, this.cutoff]) {
      each.stopTimer()
      each.end()
    }
    this.#resolve?.()
  }
}
