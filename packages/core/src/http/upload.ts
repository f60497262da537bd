// A request body that can be read only once. This is the one place that keeps a copy of one, to send it again.
import { fieldsOf, noop } from '../base/values.ts'
import { Lifetime } from '../signal/lifetime.ts'
import type { Arguments } from './call.ts'
import { Recording } from './recording.ts'
import { isStream } from './request-body.ts'
import { isReadable, readUpload, toNodeStream, type UploadReader } from './upload-reader.ts'

/** How long a resend waits for a body that was still being produced when its request ended. */
const PRODUCER_GRACE = 1000

/** How Node marks any of its streams that has failed. */
const ERRORED = Symbol.for('nodejs.stream.errored')

interface NodeStream {
  errored?: { code?: string }
  on(event: 'error', listener: () => void): void
  destroy?(): void
}

const isNodeStream = (body: unknown): body is NodeStream => typeof fieldsOf(body).pipe === 'function'

/** A stream on Workers may know its length, which a wrapper would hide. */
const isOnWorkers = () => globalThis.navigator?.userAgent === 'Cloudflare-Workers'

export class Upload {
  /** Whether `body` has been given to fetch. It must be rewound before it is sent again. */
  isSpent = false
  /** The caller's stream. Nothing if the body is the `Request`'s. */
  readonly #stream: BodyInit | undefined
  readonly #request: Request | undefined
  #body: BodyInit | undefined
  #firstBody: BodyInit | undefined
  #reader?: UploadReader
  #recording?: Recording
  #failure?: { error: unknown }
  #cancelled?: { reason: unknown }

  static of({ init: { body }, request }: Arguments): Upload | undefined {
    if (body === undefined || body === null) return request?.body ? new Upload(undefined, request) : undefined
    return isStream(body) ? new Upload(body, undefined) : undefined
  }

  constructor(stream: BodyInit | undefined, request: Request | undefined) {
    this.#stream = stream
    this.#request = request
    // While the call waits in a queue nobody else listens, and the error would end the process.
    if (isNodeStream(stream)) stream.on('error', noop)
  }

  /** What to send as `init.body` now. Nothing if the `Request` is to send its own, which keeps its length. */
  get body(): BodyInit | undefined {
    const stream = this.#stream
    if (stream) this.#body ??= isNodeStream(stream) || isOnWorkers() ? stream : this.#watch(stream)
    return this.#body
  }

  /** What the caller's stream failed with, if it has. */
  get failure(): { error: unknown } | undefined {
    const stream = this.#stream
    // Fetch gives up on a Node stream by destroying it with an abort.
    if (isNodeStream(stream) && stream.errored && stream.errored.code !== 'ABORT_ERR') return { error: stream.errored }
    if (fieldsOf(this.#request?.body)[ERRORED]) return this.#recording?.failure ?? { error: undefined }
    return this.#failure ?? this.#recording?.failure
  }

  /** Whether these arguments carry this body on. */
  isBodyOf({ init: { body }, request }: Arguments): boolean {
    if (body === undefined || body === null) return request !== undefined && request === this.#request
    return body === this.#body || body === this.#firstBody
  }

  /** Keeps a copy of up to `maxBytes` while the body is sent. Only the first call counts, and only before it is sent. */
  record(maxBytes = 2 ** 20): void {
    if (this.#recording || this.#body || this.isSpent) return
    if (this.#stream && isReadable(this.#stream)) {
      const [first, second] = this.#watch(this.#stream).tee()
      this.#body = isNodeStream(this.#stream) ? toNodeStream(first) : first
      this.#firstBody = this.#body
      this.#recording = new Recording(second, maxBytes)
    } else {
      const copy = this.#request?.clone().body
      if (copy?.getReader) this.#recording = new Recording(copy, maxBytes)
    }
  }

  /** Makes `body` the whole copy, and says whether there is one. There is none of a body that failed or was too long. */
  async rewind(lifetime: Lifetime, grace = PRODUCER_GRACE): Promise<boolean> {
    const waiting = new Lifetime(lifetime)
    const copy = await Promise.race([this.#recording?.whole, waiting.wait(grace)]).finally(() =>
      waiting.abort(undefined),
    )
    if (!copy) return false
    this.#body = copy
    this.isSpent = false
    return true
  }

  /** Called when the call is over. What has been sent goes on. */
  stopRecording(): void {
    this.#recording?.stop()
  }

  /** Closes what the body is read from, such as a file. */
  cancel(reason: unknown): void {
    this.#cancelled = { reason }
    const stream = this.#stream ?? this.#request?.body
    if (isNodeStream(stream)) stream.destroy?.()
    else if (this.#reader) this.#reader.cancel(reason).catch(noop)
    else if (!this.isSpent) close(stream, reason).catch(noop)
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
      if (done) controller.close()
      else controller.enqueue(value)
    }
    return new ReadableStream({ pull, cancel: (reason) => reader.cancel(reason) }, { highWaterMark: 0 })
  }
}

async function close(stream: unknown, reason: unknown): Promise<void> {
  const { cancel, return: finish } = fieldsOf(stream)
  if (typeof cancel === 'function') await cancel.call(stream, reason)
  else if (typeof finish === 'function') await finish.call(stream)
}
