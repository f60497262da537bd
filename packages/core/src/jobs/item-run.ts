import { noop } from '../base/values.ts'
import type { Call } from '../call/call.ts'
import { PermanentError } from '../errors/permanent-error.ts'
import { hasIdempotencyKey, headerOf } from '../request/arguments.ts'
import type { ItemWrites } from '../send/item-writes.ts'
import { Lifetime } from '../signal/lifetime.ts'
import { currentTasks } from '../verdict/task-lifetime.ts'
import { asUuid, digest, fingerprintOfRequest, routeHash } from './fingerprint.ts'
import type { Records } from './records.ts'
import type { WriteRecord } from './types.ts'

/** Writes that are sent side by side may come in another order than in the run before. */
const ORDER_WAIT = 500

/** One run of an item's worker. Its keys start afresh, and it must meet each key of the runs before as it was. */
export class ItemRun implements ItemWrites {
  isOver = false
  readonly #id: string
  readonly #records: Records
  readonly #counts = new Map<string, number>()
  /** The keyed records of earlier runs whose write this one has not come to. */
  readonly #unmet: Set<WriteRecord>

  constructor(id: string, records: Records) {
    this.#id = id
    this.#records = records
    this.#unmet = new Set(records.all)
  }

  async keyFor(call: Call): Promise<string> {
    const request = await fingerprintOfRequest(call)
    const before = this.#counts.get(request) ?? 0
    this.#counts.set(request, before + 1)
    return asUuid(digest(this.#id, request, before))
  }

  async hold(call: Call): Promise<() => void> {
    if (isSafeByMethod(call)) return this.#confirmed(async () => noop)
    const route = routeHash(call)
    const key = hasIdempotencyKey(call) ? digest(headerOf(call, 'idempotency-key')) : undefined
    return this.#confirmed(async () => {
      await this.#meet(key, route)
      this.#throwIfOver()
      return this.#records.add(key === undefined ? undefined : { key, route })
    })
  }

  async willWrite(): Promise<void> {
    await this.#confirmed(() => this.#records.add(undefined))
    for (const task of currentTasks()) task.sideEffects++
  }

  async #confirmed(record: () => Promise<() => void>): Promise<() => void> {
    this.#throwIfOver()
    const takeBack = await record()
    try {
      await this.#records.confirm()
      this.#throwIfOver()
    } catch (error) {
      takeBack()
      throw error
    }
    return takeBack
  }

  #throwIfOver(): void {
    if (this.isOver)
      throw new PermanentError('The write was not sent: its item has been reported', { code: 'ITEM_OVER' })
    if (this.#records.doubt) throw this.#records.doubt
  }

  /** A new key on the route of an earlier write that has not come again may be that write, changed. */
  async #meet(key: string | undefined, route: string): Promise<void> {
    const same = this.#records.all.find((record) => key && record.key === key)
    if (same) {
      this.#unmet.delete(same)
      return
    }
    const isChanged = () => [...this.#unmet].some((record) => record.route === route)
    for (let waited = 0; waited < ORDER_WAIT && isChanged(); waited += 10) await new Lifetime().wait(10)
    if (isChanged()) this.#records.putInDoubt('an earlier run has sent this write with another Idempotency-Key')
  }
}

/** PUT and DELETE, and any method that the caller has listed as safe to repeat. */
function isSafeByMethod({ method, plan }: Call): boolean {
  return method === 'PUT' || method === 'DELETE' || Boolean((plan.retry || undefined)?.methods?.includes(method))
}
