import { type Bytes, type ChunkReader, type ReadResult, readChunks, sizeOfChunks } from '../base/chunks.ts'
import { setCallSite } from '../errors/call-site.ts'
import { TimeoutError } from '../errors/timeout-error.ts'
import type { Follower } from '../signal/lifetime.ts'
import { ABORTED, SUCCESS } from '../verdict/verdict.ts'
import { AbandonmentWatch } from './abandoned.ts'
import type { Download } from './download.ts'
import { NativeSource, type Source } from './source.ts'

/** One response's way to its body: the top of its sources. Like them, it must not refer to the response. */
export class BodyReader implements ChunkReader, Follower {
  readonly native: NativeSource
  source: Source
  /** That of the outermost request that the response has passed through. */
  download: Download
  failure: { error: unknown } | undefined
  /** Whether `text()` or one of its kind has begun. */
  isUsed = false
  /** Read ahead by `prefetch`. */
  prefetched: Bytes[] | undefined
  /** The stream that stands in as `response.body`, once there is one. */
  standIn: WeakRef<Follower & { end(failure?: { error: unknown }): void }> | undefined
  onProgress: ((loaded: number) => void) | undefined
  #abandonment: AbandonmentWatch
  #loaded = 0
  #prefetchedRead = 0

  constructor(response: Response, stream: ReadableStream<Bytes>, download: Download) {
    this.native = new NativeSource(stream)
    this.source = this.native
    this.download = download
    this.#abandonment = new AbandonmentWatch(response, this)
  }

  /** Whether there may be more of the body to wait for. */
  get isOpen(): boolean {
    return this.download.verdict === undefined
  }

  /** Puts `source`, which wraps the present one, on top. */
  use(source: Source): void {
    this.source = source
    source.consumer = this
  }

  read(): Promise<ReadResult> {
    const value = this.prefetched?.[this.#prefetchedRead]
    if (value) {
      this.#prefetchedRead++
      return Promise.resolve({ done: false, value })
    }
    return this.onProgress ? this.#readWithProgress() : this.source.read()
  }

  /** Reads the body into memory, to its end or until there is more than `maxBytes`. It still counts as unread. */
  async prefetch(response: Response, maxBytes: number): Promise<void> {
    this.forget()
    this.prefetched = await readChunks(this, maxBytes)
    if (sizeOfChunks(this.prefetched) > maxBytes) this.#abandonment = new AbandonmentWatch(response, this)
  }

  cancel(reason?: unknown): void {
    this.source.cancel(reason)
    this.forget()
  }

  /** Tells the stand-in stream when the runtime's own has closed. */
  followNative(): void {
    this.native.onClosed((failure) => this.standIn?.deref()?.end(failure))
  }

  /** The source has failed. */
  abort(error: unknown): void {
    this.failure = { error }
    this.standIn?.deref()?.abort(error)
    this.forget()
  }

  /** Gives a timeout of the call's own the stack of the code that was reading. */
  nameCaller(error: unknown, site?: Error): void {
    if (error instanceof TimeoutError && this.download.verdict !== ABORTED) setCallSite(error, site)
  }

  /** Called when the body is done, or is sure to be read to its end. */
  forget(): void {
    this.#abandonment.stop()
  }

  /** For a response with a clone: when either has been read to its end, the other holds nothing any more. */
  forgetWhenRead(): void {
    this.download.onDone((verdict) => {
      if (verdict === SUCCESS) this.forget()
    })
  }

  abandon(): void {
    // The runtime itself may be reading it. Then a deadline must still apply.
    const isReadElsewhere = this.native.stream.locked && !this.native.isTaken
    if (!isReadElsewhere || this.download.request.deadline === Infinity) this.cancel()
  }

  async #readWithProgress(): Promise<ReadResult> {
    const result = await this.source.read()
    if (!result.done) {
      this.#loaded += result.value.length
      this.onProgress?.(this.#loaded)
    }
    return result
  }
}
