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
  /** How it has failed in this run, if it has. */
  error?: ErrorDescription
}

/** Items that need no running would otherwise keep signals and timers from being heard. */
const ITEMS_A_TURN = 1000

/** What a run has to do: the items that the journal has not seen done, and those that an outage has set aside. */
export class Agenda<Item> {
  readonly #items: Items<Item>
  readonly #settings: JobSettings<Item>
  readonly #journal: Journal
  readonly #tally: Tally
  readonly #setbacks: Setbacks<Task<Item>>
  #pulled = 0
  /** Items that have been found to need running, and have neither ended nor been reported. */
  #open = 0
  #hasLeftItems = false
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
    return this.#hasReachedEnd && this.#open === 0 && !this.#hasLeftItems && this.#setbacks.setAside.length === 0
  }

  /** `giveUp` is called when an outage has outlasted `maxOutage`. */
  async *tasks(signal: AbortSignal, giveUp: () => void): AsyncGenerator<Task<Item>> {
    const setbacks = this.#setbacks
    for await (const item of this.#items) {
      const task = await this.#plan(item, this.#pulled++)
      if (this.#pulled % ITEMS_A_TURN === 0) await nextTurn()
      signal.throwIfAborted()
      if (!task) continue
      if (setbacks.outage) await this.#sitOut(giveUp)
      yield this.#start(task)
      while (setbacks.setAside[0] && !setbacks.isFailing) yield this.#start(setbacks.setAside.shift() as Task<Item>)
    }
    this.#hasReachedEnd = true
    while (this.#open > 0 || setbacks.setAside[0]) {
      if (!setbacks.setAside[0]) await this.#nextEnd(Infinity)
      else {
        await this.#sitOut(giveUp)
        yield this.#start(setbacks.setAside.shift() as Task<Item>)
      }
    }
  }

  /** An item has ended, or `isLeft` for the next run. */
  noteEnd(isLeft: boolean): void {
    this.#open--
    this.#hasLeftItems ||= isLeft
    this.#onEnd()
  }

  /** Counts what earlier runs have done of the items that a stopped run did not reach, if those are in memory. */
  countRest(): void {
    if (!Array.isArray(this.#items)) return
    for (let index = this.#pulled; index < this.#items.length; index++) {
      const key = checkKey(this.#settings.key(this.#items[index], index), index)
      const status = this.#journal.see(key) ? this.#journal.entryOf(key)?.status : 'duplicate'
      if (status) this.#tally.add(status)
    }
  }

  /** Nothing, if the item needs no running. */
  async #plan(item: Item, index: number): Promise<Task<Item> | undefined> {
    const { redo, keyLifetime } = this.#settings
    const journal = this.#journal
    const key = checkKey(this.#settings.key(item, index), index)
    if (!journal.see(key)) return void this.#tally.add('duplicate')
    const entry = journal.entryOf(key)
    if (entry && (entry.status === 'succeeded' || !(await redo(entry)))) return void this.#tally.add(entry.status)
    if (entry?.status === 'in-doubt') journal.settle(entry)
    const id = JSON.stringify([journal.id, key])
    return {
      item,
      index,
      key,
      writes: new JobItem({ id, store: journal.storeFor(key), earlier: journal.recordsOf(key), keyLifetime }),
    }
  }

  #start(task: Task<Item>): Task<Item> {
    this.#open++
    return task
  }

  /** Waits until an item ends, for at most `ms`. It rejects when the run is stopped. */
  #nextEnd(ms: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined
    const ended = new Promise<void>((resolve) => {
      this.#onEnd = resolve
      if (ms < Infinity) timer = setTimeout(resolve, ms)
    })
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
