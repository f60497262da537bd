import { type Bytes, join } from '../base/chunks.ts'
import { classOf, noop } from '../base/values.ts'

/** Node 20 cannot follow a 307 with bare bytes. But the `Blob` of jsdom, which has no stream, is sent as "[object Blob]". */
const toBody = (chunks: Bytes[]): BodyInit => ('stream' in Blob.prototype ? new Blob(chunks) : join(chunks))

/** A copy of a stream, up to a size. */
export class Recording {
  /** All of it; or nothing, if it was too long, failed or was stopped. */
  readonly whole: Promise<BodyInit | undefined>
  failure: { error: unknown } | undefined
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>
  #isStopped = false

  constructor(stream: ReadableStream<Uint8Array>, maxBytes: number) {
    this.#reader = stream.getReader()
    this.whole = this.#collect(maxBytes).catch((error) => {
      this.failure = { error }
      return undefined
    })
  }

  /** Does not wait: cancelling one branch of a tee settles only when the other is done. */
  stop(): void {
    this.#isStopped = true
    this.#reader.cancel().catch(noop)
  }

  async #collect(maxBytes: number): Promise<BodyInit | undefined> {
    const chunks: Bytes[] = []
    for (let size = 0; size <= maxBytes; ) {
      const { done, value } = await this.#reader.read()
      if (done) return this.#isStopped ? undefined : toBody(chunks)
      if (typeof value !== 'string' && classOf(value) !== 'Uint8Array') break
      size += value.length
      // A producer may fill the same buffer again.
      chunks.push(typeof value === 'string' ? new TextEncoder().encode(value) : new Uint8Array(value))
    }
    this.stop()
    return undefined
  }
}
