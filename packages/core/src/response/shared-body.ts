// One body for many readers. A chain of tees would do the same, but overflows the stack at a few thousand.
import { type ChunkReader, cancelReader, type ReadResult } from '../base/chunks.ts'

/** A place in the body. Each reader holds only its own, so a chunk is let go when the slowest has passed it. */
interface Place {
  chunk?: Promise<ReadResult>
  next?: Place
}

export class SharedBody {
  readonly #source: ChunkReader
  /** Held until `close`, for the readers that are still to come. */
  #start: Place | undefined = {}
  #readers = 0

  constructor(source: ChunkReader) {
    this.#source = source
  }

  /** The whole body, at a pace of its own. */
  open(): ReadableStream {
    let place = this.#start as Place
    this.#readers++
    const pull = async (controller: ReadableByteStreamController): Promise<void> => {
      place.chunk ??= this.#source.read()
      const { done, value } = await place.chunk
      place.next ??= {}
      place = place.next
      if (done) {
        controller.close()
        controller.byobRequest?.respond(0)
      } else if (value.length === 0) await pull(controller)
      // A copy, since a reader may change or transfer what it gets.
      else controller.enqueue(new Uint8Array(value))
    }
    const cancel = (reason: unknown) => {
      this.#readers--
      this.#cancelIfUnwanted(reason)
    }
    return new ReadableStream({ type: 'bytes', pull, cancel })
  }

  /** No more readers will come. When the last has cancelled, so is the source. */
  close(): void {
    this.#start = undefined
    this.#cancelIfUnwanted(undefined)
  }

  #cancelIfUnwanted(reason: unknown): void {
    if (!this.#start && this.#readers === 0) cancelReader(this.#source, reason)
  }
}
