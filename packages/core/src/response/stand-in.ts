import { callSite } from '../errors/call-site.ts'
import type { BodyReader } from './reader.ts'

function isByteStream(stream: ReadableStream): boolean {
  try {
    stream.getReader({ mode: 'byob' }).releaseLock()
    return true
  } catch {
    return false
  }
}

/** The stream that stands in as `response.body`. It reads nothing ahead, so backpressure passes straight through. */
export function standInStream(reader: BodyReader, response: Response): ReadableStream {
  // A stream's reader cannot be told from inside it, so a timeout names the code that asked for the stream.
  const site = callSite()
  let controller: ReadableByteStreamController
  let isOpen = true
  let reading: Promise<void> | undefined

  async function readChunk(): Promise<void> {
    const { done, value } = await reader.read()
    if (!isOpen) return
    if (!done) return controller.enqueue(value)
    isOpen = false
    reader.forget()
    controller.close()
    controller.byobRequest?.respond(0)
  }

  const source = {
    // Whoever holds only the stream still needs the response, whose collection would cancel the body.
    response,
    // A byte stream takes over each chunk's memory, which is safe only if the chunk came from one.
    type: isByteStream(reader.native.stream) ? 'bytes' : undefined,
    start(own: ReadableByteStreamController) {
      controller = own
      if (reader.failure) source.abort(reader.failure.error)
    },
    pull() {
      if (!reading && !reader.prefetched) reader.followNative()
      reading = readChunk()
      return reading
    },
    cancel(reason: unknown) {
      isOpen = false
      reader.cancel(reason)
    },
    abort(error: unknown) {
      isOpen = false
      reader.nameCaller(error, site)
      controller.error(error)
    },
    /** The stream must end when the runtime's does, though nobody is reading. A chunk that is on its way comes first. */
    end(failure?: { error: unknown }) {
      reading?.then(() => (failure ? reader.native.consumer?.abort(failure.error) : readChunk())).catch(source.abort)
    },
  }
  reader.standIn = new WeakRef(source)
  return new ReadableStream(source as UnderlyingByteSource, { highWaterMark: 0 })
}
