// A streamed body of any kind, read as fetch would read it.
import { builtinModule } from '../base/builtin-module.ts'
import type { NodeStream } from '../base/node-stream.ts'
import { classOf, fieldsOf, noop } from '../base/values.ts'

export interface UploadReader {
  read(): Promise<{ done?: boolean | undefined; value?: unknown }>
  cancel(reason: unknown): Promise<void>
}

function toBytes(chunk: unknown): unknown {
  if (typeof chunk === 'string') return new TextEncoder().encode(chunk)
  return classOf(chunk) === 'ArrayBuffer' || Array.isArray(chunk) ? new Uint8Array(chunk as ArrayBuffer) : chunk
}

/** Not through `new Response(iterable).body`: on Node, cancelling that just as it ends is an uncaught exception. */
export function readUpload(body: BodyInit): UploadReader {
  // It refuses a stream that has been used, with fetch's own error.
  if (!('next' in fieldsOf(body))) new Response(body)
  if ('getReader' in fieldsOf(body)) return (body as ReadableStream).getReader()
  const iterator = (body as unknown as AsyncIterable<unknown>)[Symbol.asyncIterator]()
  return {
    async read() {
      const { done, value } = await iterator.next()
      return { done, value: toBytes(value) }
    },
    async cancel() {
      await iterator.return?.()
    },
  }
}

/** Closes a web stream or a generator that nobody has begun to read. */
export async function closeUnread(body: unknown, reason: unknown): Promise<void> {
  const { cancel, return: finish } = fieldsOf(body)
  if (typeof cancel === 'function') await cancel.call(body, reason)
  else if (typeof finish === 'function') await finish.call(body)
}

/** A fetch that was given a Node stream, such as node-fetch, may take no other kind. */
export function toNodeStream(stream: ReadableStream): BodyInit {
  const streams = builtinModule<{ Readable: { from(chunks: unknown, options: object): NodeStream } }>('node:stream')
  return (streams?.Readable.from(stream, { objectMode: false }).on('error', noop) as BodyInit | undefined) ?? stream
}
