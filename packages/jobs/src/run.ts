import { type BatchResult, batchStream, currentSignal, type Items } from '@belay/core'
import { waitOutOutages } from '@belay/core/jobs'
import { Agenda, type Task } from './agenda.ts'
import type { JournalEntry } from './entry.ts'
import type { Journal } from './journal.ts'
import type { JobSettings, JobSummary, JobWorker } from './options.ts'
import type { Standing } from './progress.ts'
import { Setbacks } from './setbacks.ts'
import { Tally } from './tally.ts'

const STOPPED = ['NOT_STARTED', 'ABORTED', 'TIMEOUT', 'OVERLOADED']
const LONG_OUTAGE = 'the origin was down for longer than maxOutage'
const BROKEN_LOGIN = 'the items got a 401, or could not sign in'
const WAITING_FOR: Record<string, string> = { outage: 'the origin to come back', quota: 'a quota' }

/** One run of a job: a batch over what is left to do, whose results go to the journal. */
export class Run<Item> {
  readonly #settings: JobSettings<Item>
  readonly #journal: Journal
  readonly #stop: AbortController
  readonly #tally: Tally
  readonly #setbacks = new Setbacks<Task<Item>>()
  readonly #agenda: Agenda<Item>
  #lastWait: { reason: string; isWaiting: () => boolean } | undefined
  /** The signal of the batch's source, which aborts when the run is stopped in any way. */
  #intake: AbortSignal | undefined
  #sourceFailure: { error: unknown } | undefined
  /** Why the run has stopped itself, if it has. */
  #gaveUpFor: string | undefined

  constructor(items: Items<Item>, settings: JobSettings<Item>, journal: Journal, stop: AbortController) {
    this.#settings = settings
    this.#journal = journal
    this.#stop = stop
    this.#tally = new Tally(Array.isArray(items) ? items.length : undefined, settings.onProgress)
    this.#agenda = new Agenda(items, settings, journal, this.#tally, this.#setbacks)
  }

  get standing(): Standing {
    const reason = this.#lastWait?.isWaiting() ? this.#lastWait.reason : this.#setbacks.outage && 'outage'
    return { ...this.#tally.standing, waitingFor: reason && WAITING_FOR[reason], gaveUpFor: this.#gaveUpFor }
  }

  async run(worker: JobWorker<Item>): Promise<JobSummary> {
    const { maxOutage, forBatch } = this.#settings
    const bePatient = waitOutOutages({
      maxOutage,
      onOver: () => this.#giveUp(LONG_OUTAGE),
      onWait: (reason, isWaiting) => {
        if (reason in WAITING_FOR) this.#lastWait = { reason, isWaiting }
      },
    })
    const beImpatient = waitOutOutages({ maxOutage: 0 })
    const results = batchStream(
      this.#source(bePatient),
      ({ item, index, writes, isSuspect }, { signal, attempt }) => {
        if (isSuspect) beImpatient()
        else bePatient()
        return writes.run((willWrite) => worker(item, { signal, attempt, index, willWrite }))
      },
      { ...forBatch, stop: this.#stop.signal },
    )
    try {
      for await (const result of results) this.#take(result)
    } catch {
      // It is the source's error, which is kept, or the reason of an abort, which the summary tells of.
    }
    for (const task of this.#setbacks.release()) this.#report(task)
    if (this.#gaveUpFor) for (const { key } of this.#agenda.unreported) this.#journal.hold(key, this.#gaveUpFor)
    if (this.#sourceFailure) throw this.#sourceFailure.error
    if (!this.#journal.failure) this.#agenda.countRest()
    return this.#tally.summary(!this.#agenda.isComplete || this.#setbacks.isLoginBroken)
  }

  async *#source(bePatient: (isAlone: boolean) => void): AsyncGenerator<Task<Item>> {
    const signal = currentSignal() as AbortSignal
    this.#intake = signal
    bePatient(true)
    try {
      yield* this.#agenda.tasks(signal, () => this.#giveUp(LONG_OUTAGE))
    } catch (error) {
      if (!signal.aborted) this.#sourceFailure = { error }
      throw error
    }
  }

  #giveUp(reason: string): void {
    this.#gaveUpFor ??= reason
    this.#stop.abort()
  }

  #take(result: BatchResult<Task<Item>>): void {
    const task = result.item
    const { key, writes, isSuspect, error: earlier } = task
    writes.close()
    this.#agenda.noteEnd()
    const { isInDoubt } = writes
    // A stop is no failure of the item's. With no record left, it is simply run next time.
    if (this.#intake?.aborted && !result.ok && STOPPED.includes(result.error.code) && !isInDoubt) return

    const { error, kind } = result.ok ? {} : writes.judge(result.cause)
    const mayBeItsOwn = isSuspect && error?.code.startsWith('HTTP_') === true
    for (const held of this.#setbacks.note({ kind, isInDoubt, mayBeItsOwn }, performance.now())) this.#report(held)
    if (this.#setbacks.isLoginBroken) this.#giveUp(BROKEN_LOGIN)
    if (result.ok) this.#keep(task, { key, status: 'succeeded', value: result.value })
    if (!error || !kind) return
    // Another run may have a better login.
    task.error = kind === 'auth' && !isInDoubt ? { ...error, retryable: true } : error
    const mayHoldBack = !isInDoubt && (kind === 'auth' || this.#settings.maxOutage > 0)
    if (mayHoldBack && this.#setbacks.holdBack(task, kind, earlier !== undefined)) return
    if (earlier) this.#journal.hold(key, 'it failed again, when the origin seemed to be up')
    this.#report(task)
  }

  #report(task: Task<Item>): void {
    const { key, writes, error } = task
    if (error) this.#keep(task, { key, status: writes.isInDoubt ? 'in-doubt' : 'failed', error })
  }

  #keep(task: Task<Item>, entry: JournalEntry): void {
    this.#agenda.unreported.delete(task)
    this.#journal.report(entry)
    this.#tally.add(entry.status, true)
  }
}
