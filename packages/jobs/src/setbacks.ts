// Failures that say more of the origin or the login than of their items. Those items are not reported until that is clear.
import type { ItemFailure } from '@belay/core/jobs'

/** After so many items in a row, it is the login that is wrong. */
const AUTH_FAILURES = 20
/** After so many in a row, the origin is down, and the calls have not waited for it by themselves. */
const OUTAGE_FAILURES = 8
const MAX_HELD_BACK = 1000

/** How an item has ended. It has no `kind` if it succeeded. */
interface Ending {
  kind: ItemFailure['kind'] | undefined
  isInDoubt: boolean
  /** Its failure says nothing of the origin or the login. */
  mayBeItsOwn: boolean
}

/** It has no clock and does no I/O. */
export class Setbacks<Task> {
  /** Items that failed in what may be an outage, to be run again. */
  readonly setAside: Task[] = []
  /** Items that got a 401 or could not sign in, since the last that did. */
  readonly #refused: Task[] = []
  #authFailures = 0
  #outage: { failures: number; since: number; costsWrites: boolean } | undefined

  get isLoginBroken(): boolean {
    return this.#authFailures >= AUTH_FAILURES
  }

  /** Whether the last item to end has met an outage, so that one which is set aside would fare no better. */
  get isFailing(): boolean {
    return this.#outage !== undefined
  }

  /** Since when the origin has been down, and how long to wait before the next item is tried. */
  get outage(): { since: number; pause: number } | undefined {
    if (!this.#outage || this.#outage.failures < OUTAGE_FAILURES) return undefined
    const { failures, since, costsWrites } = this.#outage
    return { since, pause: Math.min(100 * 2 ** (failures - OUTAGE_FAILURES), costsWrites ? 60_000 : 5000) }
  }

  /** Takes in how an item ended. Gives those that were held back and are now known to have failed by themselves. */
  note({ kind, isInDoubt, mayBeItsOwn }: Ending, now: number): Task[] {
    const weight = mayBeItsOwn ? 0 : 1
    const { failures = 0, since = now } = this.#outage ?? {}
    this.#outage = kind === 'outage' ? { failures: failures + weight, since, costsWrites: isInDoubt } : undefined
    if (this.isLoginBroken) return []
    this.#authFailures = kind === 'auth' ? this.#authFailures + weight : 0
    return kind === 'auth' ? [] : this.#refused.splice(0)
  }

  /** Keeps an item that is safe to repeat from being reported for now, if its failure calls for that. */
  holdBack(task: Task, kind: ItemFailure['kind'], hasRunAgain: boolean): boolean {
    if (this.setAside.length + this.#refused.length >= MAX_HELD_BACK) return false
    if (kind === 'auth') this.#refused.push(task)
    else if (kind === 'outage' && (!hasRunAgain || this.outage)) this.setAside.push(task)
    else return false
    return true
  }

  /** Those that are still held back for their login when the run ends, unless that is what ended it. */
  release(): Task[] {
    return this.isLoginBroken ? [] : this.#refused.splice(0)
  }
}
