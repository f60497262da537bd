import { classOf, fieldsOf, noop } from '../base/values.ts'
import { type Context, contexts } from '../signal/context.ts'
import { within } from '../signal/timer.ts'
import type { Items } from './options.ts'

/** How long a lazy source gets to answer a pull that is under way, and to close. */
const CLOSE_GRACE = 500

interface Receiver {
  item(item: unknown): void
  error(error: unknown): void
  /** An async pull has ended, one way or another. */
  ready(): void
}

/** A Node stream's iterator starts to listen only at its first read. Until then a flowing one would drop its items. */
function holdNodeStream(items: unknown): void {
  const { on, readableFlowing } = fieldsOf(items)
  if (typeof on !== 'function' || readableFlowing === undefined) return
  for (const event of ['readable', 'error']) on.call(items, event, noop)
}

function iteratorOf(items: Items<unknown>): Iterator<unknown> | AsyncIterator<unknown> {
  try {
    holdNodeStream(items)
    const iterable = items as Iterable<unknown> & Partial<AsyncIterable<unknown>>
    return iterable[Symbol.asyncIterator]?.() ?? iterable[Symbol.iterator]()
  } catch (error) {
    // It is reported at the first pull, as any failure of the source is.
    return {
      next() {
        throw error
      },
    }
  }
}

/** Any iterable or async iterable, pulled one item at a time. What happens to a collection afterwards changes nothing. */
export class ItemSource {
  /** Known if the items are all in memory already. */
  readonly total: number | undefined
  done = false
  /** The pull that is under way. */
  pending?: Promise<void>
  readonly #context: Context
  readonly #isAsync: boolean
  readonly #receiver: Receiver
  readonly #iterator: Iterator<unknown> | AsyncIterator<unknown>

  constructor(items: Items<unknown>, context: Context, receiver: Receiver) {
    this.#context = context
    this.#receiver = receiver
    this.#isAsync = Symbol.asyncIterator in fieldsOf(items)
    const isCollection =
      !this.#isAsync && (Array.isArray(items) || classOf(items) === 'Set' || classOf(items) === 'Map')
    const copy = isCollection ? [...(items as Iterable<unknown>)] : undefined
    this.total = copy?.length
    this.#iterator = contexts.run(context, () => iteratorOf(copy ?? items))
  }

  pull(): void {
    try {
      const iterator = this.#iterator
      if (this.#isAsync) this.pending = this.#await(contexts.run(this.#context, () => iterator.next()))
      else this.#take(iterator.next() as IteratorResult<unknown>)
    } catch (error) {
      this.#fail(error)
    }
  }

  /** What is left of items that are in memory. A lazy source is never drained. */
  rest(): Iterable<unknown> {
    return this.total === undefined ? [] : { [Symbol.iterator]: () => this.#iterator as Iterator<unknown> }
  }

  /** Never rejects, and does not wait long for a source that hangs. */
  async close(): Promise<void> {
    try {
      // An async generator answers its pending pull first; an event source needs `return` to end that pull.
      await within(CLOSE_GRACE, Promise.all([this.pending, this.#iterator.return?.()]))
    } catch (error) {
      this.#receiver.error(error)
    }
  }

  async #await(step: IteratorResult<unknown> | Promise<IteratorResult<unknown>>): Promise<void> {
    try {
      this.#take(await step)
    } catch (error) {
      this.#fail(error)
    }
    this.pending = undefined
    this.#receiver.ready()
  }

  #take(result: IteratorResult<unknown>): void {
    if (result.done) this.done = true
    else this.#receiver.item(result.value)
  }

  #fail(error: unknown): void {
    this.done = true
    this.#receiver.error(error)
  }
}
