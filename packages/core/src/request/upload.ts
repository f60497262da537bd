// A request body that can be read only once. This is the one place that keeps a copy of one, to send it again.

import { isNodeStream } from '../base/node-stream.ts'
import { classOf, fieldsOf, noop } from '../base/values.ts'
import type { Lifetime } from '../signal/lifetime.ts'
import { within } from '../signal/timer.ts'
import type { Arguments } from './arguments.ts'
import { isReadable, isStream, sizeOf } from './body.ts'
import { Recording } from './recording.ts'
import { SMALL_UPLOAD, UploadMeter } from './upload-meter.ts'
import { closeUnread, readUpload, toNodeStream, type UploadReader } from './upload-reader.ts'

/** How long a resend waits for a body that was still being produced when its request ended. */
const PRODUCER_GRACE = 1000

/** How Node marks any of its streams that has failed. */
const ERRORED = Symbol.for('nodejs.stream.errored')

/** A stream on Workers may know its length, which a wrapper would hide. */
const isOnWorkers = () => globalThis.navigator?.userAgent === 'Cloudflare-Workers'

/** What a body is read from: the caller's stream, or else its `Request`. */
interface Origin {
  readonly stream?: BodyInit
  readonly request?: Request
}

export class Upload {
  /** Whether `body` has been given to fetch. It must be rewound before it is sent again. */
  isSpent = false
  readonly #stream: BodyInit | undefined
  readonly #request: Request | undefined
  /** The same body in the call further out, whose middleware has passed it on. */
  readonly #outer: Upload | undefined
  #isPassedOn = false
  /** The stream as fetch gets it, and the whole copy that takes its place after a rewind. */
  #outgoing: BodyInit | undefined
  #copy: BodyInit | undefined
  #reader?: UploadReader
  #recording?: Recording
  readonly #meter = new UploadMeter()
  /** A copy of a `Request`'s body, which has no other way to tell its size. */
  #measuring?: Recording
  #failure?: { error: unknown }
  #cancelled?: { reason: unknown }

  /** Nothing, if the body of these arguments can be read any number of times. `above` is that of the call further out. */
  static of({ init: { body }, request }: Arguments, above: Upload | undefined): Upload | undefined {
    if (body !== undefined && body !== null) {
      if (above && body === above.#outgoing) return above.#passOn({ stream: body })
      return isStream(body) ? new Upload({ stream: body }) : undefined
    }
    if (!request?.body) return undefined
    return above && request === above.#request ? above.#passOn({ request }) : new Upload({ request })
  }

  constructor({ stream, request }: Origin, outer?: Upload) {
    this.#stream = stream
    this.#request = request
    this.#outer = outer
    // While the call waits in a queue nobody else listens, and the error would end the process.
    if (isNodeStream(stream)) stream.on('error', noop)
  }

  /** What to send as `init.body` now. Nothing if the `Request` is to send its own, which keeps its length. */
  get body(): BodyInit | undefined {
    const stream = this.#stream
    // Fetch would only say that it has been used.
    if (isNodeStream(stream) && !this.#outgoing && stream.errored)
      throw new TypeError('The body failed before it was sent', { cause: stream.errored })
    if (stream) this.#outgoing ??= isNodeStream(stream) || isOnWorkers() ? stream : this.#watch(stream)
    return this.#copy ?? this.#outgoing
  }

  /** Whether someone is reading the caller's body, or has read it. */
  get isUnusable(): boolean {
    return Boolean(this.#request?.bodyUsed || fieldsOf(this.#stream ?? this.#request?.body).locked)
  }

  /** What the caller's stream failed with, if it has. */
  get failure(): { error: unknown } | undefined {
    const stream = this.#stream
    // Fetch gives up on a Node stream by destroying it with an abort.
    if (isNodeStream(stream) && stream.errored && stream.errored.code !== 'ABORT_ERR') return { error: stream.errored }
    const known = this.#outer?.failure ?? this.#failure ?? this.#recording?.failure
    return known ?? (fieldsOf(this.#request?.body)[ERRORED] ? { error: undefined } : undefined)
  }

  /** Keeps a copy of up to `maxBytes` while the body is sent. Only the first call counts, and only before it is sent. */
  record(maxBytes = 2 ** 20): void {
    if (this.#recording || this.#outgoing || this.isSpent) return
    if (this.#stream && isReadable(this.#stream)) {
      const [first, second] = this.#watch(this.#stream).tee()
      this.#outgoing = isNodeStream(this.#stream) ? toNodeStream(first) : first
      this.#recording = new Recording(second, maxBytes)
    } else {
      const copy = this.#request?.clone().body
      if (copy?.getReader) this.#recording = new Recording(copy, maxBytes)
    }
  }

  /** Calls `listener` when all of the body has been produced, if it is small. Call it before the body is sent. */
  onSmall(listener: () => void): void {
    const meter = this.#meter
    const stream = this.#stream
    meter.onSmall(listener)
    if (this.#copy || this.#measuring || this.isUnusable) return
    if (isNodeStream(stream) && !this.#reader) {
      // Unlike `on`, this does not set the stream flowing.
      stream.prependListener?.('data', (chunk) => meter.add(chunk))
      stream.on('end', () => meter.end())
    }
    const copy = this.#request?.clone().body
    if (!copy?.getReader) return
    this.#measuring = new Recording(copy, SMALL_UPLOAD)
    this.#measuring.whole.then((whole) => whole && meter.end())
  }

  /** Makes `body` the whole copy, and says whether there is one. There is none of a body that failed or was too long. */
  async rewind(lifetime: Lifetime, grace = PRODUCER_GRACE): Promise<boolean> {
    const copy = await within(grace, lifetime.race(this.#recorded()))
    if (!copy) return false
    this.#copy = copy
    if (sizeOf(copy) <= SMALL_UPLOAD) this.#meter.end()
    this.isSpent = false
    return true
  }

  /** Called when the call is over. What has been sent goes on. */
  stopRecording(): void {
    this.#recording?.stop()
    this.#measuring?.stop()
  }

  /** Closes what the body is read from, such as a file. */
  cancel(reason: unknown): void {
    this.#cancelled = { reason }
    const stream = this.#stream ?? this.#request?.body
    if (isNodeStream(stream)) stream.destroy?.()
    else if (this.#reader) this.#reader.cancel(reason).catch(noop)
    else if (!this.isSpent) closeUnread(stream, reason).catch(noop)
  }

  /** A middleware may pass one body on many times. The first call gets the body itself, and the rest need the copy. */
  #passOn(origin: Origin): Upload {
    const inner = new Upload(this.#isPassedOn ? {} : origin, this)
    inner.isSpent = this.#isPassedOn
    this.#isPassedOn = true
    return inner
  }

  #recorded(): Promise<BodyInit | undefined> | undefined {
    if (this.#recording) return this.#recording.whole
    return this.#outer ? this.#outer.#recorded() : undefined
  }

  /** Fetch blames the network for a stream that fails, so we have to see that for ourselves. */
  #watch(stream: BodyInit): ReadableStream {
    const reader = readUpload(stream)
    this.#reader = reader
    const pull = async (controller: ReadableStreamDefaultController) => {
      const { done, value } = await reader.read().catch((error) => {
        this.#failure = { error }
        throw error
      })
      // Half a body must not pass for a whole one.
      if (this.#cancelled) throw this.#cancelled.reason
      if (done) this.#meter.end()
      else this.#meter.add(value)
      if (done) controller.close()
      // A producer may fill the same buffer again before this chunk has been sent.
      else controller.enqueue(classOf(value) === 'Uint8Array' ? new Uint8Array(value as Uint8Array) : value)
    }
    return new ReadableStream({ pull, cancel: (reason) => reader.cancel(reason) }, { highWaterMark: 0 })
  }
}
