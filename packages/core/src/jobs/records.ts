import { once } from '../base/values.ts'
import { PermanentError } from '../errors/permanent-error.ts'
import type { JobItemOptions, WriteRecord, WriteStore } from './types.ts'

const DEFAULT_KEY_LIFETIME = 23 * 3_600_000

interface Standing {
  readonly stored: Promise<void>
  /** The requests that rely on it. It stands until each has proved to have done nothing. */
  holders: number
}

const notRecorded = (cause: unknown) =>
  cause instanceof PermanentError
    ? cause
    : new PermanentError('The write was not sent: it could not be put on record', { code: 'NOT_RECORDED', cause })

/** An item's records that stand, from this run and those before. */
export class Records {
  /** Why the item is in doubt, though it may have only keyed records. */
  doubt: PermanentError | undefined
  readonly #store: WriteStore
  readonly #keyLifetime: number
  readonly #standing = new Map<WriteRecord, Standing>()

  constructor({ store, earlier = [], keyLifetime = DEFAULT_KEY_LIFETIME }: JobItemOptions) {
    this.#store = store
    this.#keyLifetime = keyLifetime
    for (const record of earlier) this.#standing.set(record, { stored: Promise.resolve(), holders: 1 })
  }

  get all(): WriteRecord[] {
    return [...this.#standing.keys()]
  }

  get isInDoubt(): boolean {
    return this.doubt !== undefined || this.all.some(({ key }) => key === undefined)
  }

  putInDoubt(why: string): never {
    this.doubt ??= new PermanentError(`The item is in doubt: ${why}`, { code: 'IN_DOUBT' })
    throw this.doubt
  }

  /** Puts a write on record, and gives the way to take that back. The attempts of a keyed write share the first's. */
  async add(keyed: { key: string; route: string } | undefined): Promise<() => void> {
    const record = (keyed && this.all.find(({ key }) => key === keyed.key)) || {
      id: crypto.randomUUID(),
      time: Date.now(),
      ...keyed,
    }
    if (Date.now() - record.time > this.#keyLifetime) {
      this.putInDoubt('its Idempotency-Key is older than keyLifetime, so the API may have forgotten it')
    }
    const standing = this.#standing.get(record) ?? { stored: this.#save(record), holders: 0 }
    this.#standing.set(record, standing)
    standing.holders++
    const takeBack = once(() => {
      if (--standing.holders > 0) return
      this.#standing.delete(record)
      this.#store.remove(record)
    })
    try {
      await standing.stored
    } catch (cause) {
      takeBack()
      throw notRecorded(cause)
    }
    return takeBack
  }

  /** A store that throws at once rejects too. */
  async #save(record: WriteRecord): Promise<void> {
    await this.#store.add(record)
  }

  async confirm(): Promise<void> {
    try {
      await this.#store.confirm?.()
    } catch (cause) {
      throw notRecorded(cause)
    }
  }
}
