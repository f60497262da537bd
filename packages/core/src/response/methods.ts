// The caller gets the runtime's own Response: a rebuilt one loses `url` and `type`, and a Proxy fails brand checks.
// Only the ways to read its body are replaced, by a prototype slipped in above its own.
import { type Bytes, type ChunkReader, join, readChunks, toText } from '../base/chunks.ts'
import { sharedKey } from '../base/singleton.ts'
import { noop } from '../base/values.ts'
import type { Download } from './download.ts'
import { lookalike } from './lookalike.ts'
import { BodyReader } from './reader.ts'
import { standInStream } from './stand-in.ts'

export const READER: unique symbol = sharedKey('reader') as never
/** A response whose body is the stand-in stream. Only a response can tell whether a stream has been used. */
const HOLDER: unique symbol = sharedKey('holder') as never

export type Watched = Response & { [READER]: () => BodyReader; [HOLDER]?: Response | undefined }

const prototypes = new WeakMap<object, object>()

/** The reader leads to the request and its headers. No logger can see into a function. */
const sealed = (reader: BodyReader) => () => reader

export function attachReader(response: Response, stream: ReadableStream<Bytes>, download: Download): BodyReader {
  const base = Object.getPrototypeOf(response)
  if (!prototypes.has(base)) prototypes.set(base, watchedPrototype(base))
  const watched: Watched = Object.setPrototypeOf(response, prototypes.get(base) as object)
  const reader = new BodyReader(response, stream, download)
  watched[READER] = sealed(reader)
  return reader
}

const isLockedElsewhere = ({ native }: BodyReader) => native.stream.locked && !native.isTaken

function assertUsable(response: Watched): void {
  if (response.bodyUsed || response[HOLDER]?.body?.locked || isLockedElsewhere(response[READER]())) {
    throw new TypeError('Body is unusable: Body has already been read')
  }
}

/** Takes the body for one reader, as `text()` does. */
export function takeBody(response: Watched): ChunkReader {
  const reader = response[READER]()
  assertUsable(response)
  const stream = response[HOLDER]?.body
  if (stream) return stream.getReader()
  reader.isUsed = true
  reader.native.lock()
  return reader
}

const readingAll = <T>(convert: (chunks: Bytes[], response: Response) => T) =>
  async function read(this: Watched): Promise<Awaited<T>> {
    const reader = this[READER]()
    let chunks: Bytes[]
    try {
      const body = takeBody(this)
      if (reader.failure) {
        // As in fetch, the body counts as used, and the promise is rejected from the start.
        body.read().catch(noop)
        throw reader.failure.error
      }
      reader.forget()
      chunks = await readChunks(body)
    } catch (error) {
      reader.nameCaller(error)
      throw error
    }
    // Passing the response on also keeps it from being collected during the read.
    return convert(chunks, this) as Awaited<T>
  }

/** Not the global class: the fetch below may be another library's, and a server may have put in one that does less. */
const newResponse = (base: Response, body: BodyInit, init?: ResponseInit) =>
  new (base.constructor as typeof Response)(body, init)

function holderOf(response: Watched, base: Response): Response {
  response[HOLDER] ??= newResponse(base, standInStream(response[READER](), response))
  return response[HOLDER]
}

function clone(response: Watched, base: Response): Response {
  const reader = response[READER]()
  assertUsable(response)
  // The runtime cannot clone a body that Belay has read ahead or cancelled.
  if (reader.native.isTaken) return lookalike(response, holderOf(response, base).clone().body)

  const copy = base.clone.call(response)
  // Cloning locks the stream that the original had, and gives it a new one.
  response[HOLDER]?.body?.getReader().closed.catch(noop)
  response[HOLDER] = undefined
  reader.native.stream = Reflect.get(base, 'body', response) as ReadableStream<Bytes>
  const own = attachReader(copy, copy.body as ReadableStream<Bytes>, reader.download)
  own.use(reader.source.fork(own.native))
  own.onProgress = reader.onProgress
  for (const each of [reader, own]) each.forgetWhenRead()
  return copy
}

function watchedPrototype(base: Response & { textStream?(): ReadableStream<string> }): object {
  const isUsedElsewhere = (response: Watched) =>
    !response[READER]().native.isTaken && Reflect.get(base, 'bodyUsed', response)
  const hasStandIn = (response: Watched) =>
    response[HOLDER] ||
    !(response[READER]().isUsed || isLockedElsewhere(response[READER]()) || isUsedElsewhere(response))
  const methods: ThisType<Watched> & object = {
    text: readingAll(toText),
    json: readingAll((chunks) => JSON.parse(toText(chunks))),
    bytes: readingAll(join),
    arrayBuffer: readingAll((chunks) => join(chunks).buffer),
    blob: readingAll((chunks, { headers }) => newResponse(base, join(chunks), { headers }).blob()),
    formData: readingAll((chunks, { headers }) => newResponse(base, join(chunks), { headers }).formData()),
    get body() {
      return hasStandIn(this) ? holderOf(this, base).body : this[READER]().native.stream
    },
    get bodyUsed() {
      return this[READER]().isUsed || this[HOLDER]?.bodyUsed || isUsedElsewhere(this)
    },
    clone() {
      return clone(this, base)
    },
    ...(base.textStream && {
      textStream() {
        return base.textStream?.call(hasStandIn(this) ? holderOf(this, base) : this)
      },
    }),
  }
  return Object.setPrototypeOf(methods, base)
}
