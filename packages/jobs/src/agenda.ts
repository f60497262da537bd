import { setImmediate as nextTurn } from 'node:timers/promises'
import { type ErrorDescription, type Items, withTimeout } from '@belay/core'
import { JobItem } from '@belay/core/jobs'
import { checkKey, type JobKey } from './entry.ts'
import type { Journal } from './journal.ts'
import type { JobSettings } from './options.ts'
import type { Setbacks } from './setbacks.ts'
import type { Tally } from './tally.ts'

/** An item that is to be run. */
export interface Task<Item> {
  readonly item: Item
  readonly index: number
  readonly key: JobKey
  readonly writes: JobItem
  /** It has held up an earlier run, so the fault may be its own. It must not hold up this one too. */
  readonly isSuspect: boolean
  /** How it has failed in this run, if it has. */
  error?: ErrorDescription
}

/** Items that need no running would otherwise keep signals and timers from being heard. */
const ITEMS_A_TURN = 1000

/** What a run has to do: the items that the journal has not seen done, and those that an outage has set aside. */
export class Agenda<Item> {
  /** Items that have been found to need running, and have not been reported. */
  readonly unreported = new Set<Task<Item>>()
  readonly #items: Items<Item>
  readonly #settings: JobSettings<Item>
  readonly #journal: Journal
  readonly #tally: Tally
  readonly #setbacks: Setbacks<Task<Item>>
  #pulled = 0
  #running = 0
  #hasReachedEnd = false
  #onEnd = () => {}

  constructor(
    items: Items<Item>,
    settings: JobSettings<Item>,
    journal: Journal,
    tally: Tally,
    setbacks: Setbacks<Task<Item>>,
  ) {
    this.#items = items
    this.#settings = settings
    this.#journal = journal
    this.#tally = tally
    this.#setbacks = setbacks
  }

  /** Whether every item of the source has been dealt with. */
  get isComplete(): boolean {
    return this.#hasReachedEnd && this.unreported.size === 0
  }

  /** `giveUp` is called when an outage has outlasted `maxOutage`. */
  async *tasks(signal: AbortSignal, giveUp: () => void): AsyncGenerator<Task<Item>> {
    const setbacks = this.#setbacks
    for await (const item of this.#items) {
      const task = await this.#plan(item, this.#pulled++)
      if (task) this.unreported.add(task)
      if (this.#pulled % ITEMS_A_TURN === 0) await nextTurn()
      signal.throwIfAborted()
      if (!task) continue
      if (setbacks.outage) await this.#sitOut(giveUp)
      yield this.#start(task)
      while (setbacks.setAside.length > 0 && !setbacks.isFailing)
        yield this.#start(setbacks.setAside.shift() as Task<Item>)
    }
    // A source that hears of the stop may simply end.
    signal.throwIfAborted()
    this.#hasReachedEnd = true
    while (this.#running > 0 || setbacks.setAside.length > 0) {
      if (setbacks.setAside.length === 0) await this.#nextEnd(Infinity)
      else {
        await this.#sitOut(giveUp)
        yield this.#start(setbacks.setAside.shift() as Task<Item>)
      }
    }
  }

  noteEnd(): void {
    this.#running--
    this.#onEnd()
  }

  /** Counts what earlier runs have done of the items that a stopped run has left, and of those that it did not reach, if they are in memory. */
  countRest(): void {
    for (const { key } of this.unreported) {
      const status = this.#journal.entryOf(key)?.status
      if (status) this.#tally.add(status)
    }
    if (!Array.isArray(this.#items)) return
    for (let index = this.#pulled; index < this.#items.length; index++) {
      const key = this.#keyOf(this.#items[index], index)
      const status = this.#journal.see(key) ? this.#journal.entryOf(key)?.status : 'duplicate'
      if (status) this.#tally.add(status)
    }
  }

  /** Nothing, if the item needs no running. */
  async #plan(item: Item, index: number): Promise<Task<Item> | undefined> {
    const { redo, keyLifetime } = this.#settings
    const journal = this.#journal
    const key = this.#keyOf(item, index)
    if (!journal.see(key)) {
      this.#tally.add('duplicate')
      return undefined
    }
    const entry = journal.entryOf(key)
    if (entry && (entry.status === 'succeeded' || !(await redo(entry)))) {
      this.#tally.add(entry.status)
      return undefined
    }
    if (entry?.status === 'in-doubt') journal.settle(entry)
    const id = JSON.stringify([journal.id, key])
    return {
      item,
      index,
      key,
      isSuspect: journal.wasHeld(key),
      writes: new JobItem({ id, store: journal.storeFor(key), earlier: journal.recordsOf(key), keyLifetime }),
    }
  }

  #keyOf(item: Item, index: number): JobKey {
    return checkKey(this.#settings.key(item, index), index)
  }

  #start(task: Task<Item>): Task<Item> {
    this.#running++
    return task
  }

  /** Waits until an item ends, for at most `ms`. It rejects when the run is stopped. */
  #nextEnd(ms: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined
    const ended = new Promise<void>((resolve) => {
      this.#onEnd = resolve
      if (ms < Infinity) timer = setTimeout(resolve, ms)
    })
    // With no time limit, this only ties the wait to the ambient signal.
    return withTimeout(() => ended, {}).finally(() => clearTimeout(timer))
  }

  /** While the origin is down, items start one at a time, ever more rarely, so that each is a probe. */
  async #sitOut(giveUp: () => void): Promise<void> {
    const { maxOutage } = this.#settings
    const start = performance.now()
    for (let outage = this.#setbacks.outage; outage && maxOutage > 0; outage = this.#setbacks.outage) {
      const now = performance.now()
      if (now >= outage.since + maxOutage) giveUp()
      else if (now >= start + outage.pause) return
      await this.#nextEnd(Math.max(1, Math.min(start + outage.pause, outage.since + maxOutage) - now))
    }
  }
}
