import type { Bytes, ChunkReader, ReadResult } from '../base/chunks.ts'
import { noop } from '../base/values.ts'
import type { Follower } from '../signal/lifetime.ts'

/**
 * Where a body's chunks come from. A layer that cares about a body wraps the source below it, as it wrapped the request.
 * No source refers to its response, or one that is dropped unread could never be collected.
 */
export interface Source extends ChunkReader {
  /** What wraps it, which is told of a failure at once, even between reads. */
  consumer: Follower | undefined
  cancel(reason?: unknown): void
  /** The same wrappers for a clone, around that clone's own stream. */
  fork(native: NativeSource): Source
}

/** The runtime's own stream. It is left alone until the first read, since the runtime may read it itself, as `cache.put` does. */
export class NativeSource implements Source {
  consumer: Follower | undefined
  stream: ReadableStream<Bytes>
  #reader?: ReadableStreamDefaultReader<Bytes>
  #isCancelled = false

  constructor(stream: ReadableStream<Bytes>) {
    this.stream = stream
  }

  /** Whether Belay has locked or cancelled it. */
  get isTaken(): boolean {
    return this.#reader !== undefined || this.#isCancelled
  }

  lock(): ReadableStreamDefaultReader<Bytes> {
    this.#reader ??= this.stream.getReader()
    return this.#reader
  }

  read(): Promise<ReadResult> {
    return this.lock().read()
  }

  /** Does not wait: with a clone about, the cancel settles only when that is done too. */
  cancel(reason?: unknown): void {
    this.#isCancelled = true
    const holder = this.#reader ?? this.stream
    holder.cancel(reason).catch(noop)
  }

  fork(native: NativeSource): Source {
    return native
  }

  /** Calls `listener` when the stream has ended or failed by itself, even if no read is waiting. */
  onClosed(listener: (failure?: { error: unknown }) => void): void {
    this.lock().closed.then(
      () => {
        if (!this.#isCancelled) listener()
      },
      (error) => listener({ error }),
    )
  }
}
