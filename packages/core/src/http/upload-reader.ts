import { classOf, fieldsOf, noop } from '../base/values.ts'

export interface UploadReader {
  read(): Promise<{ done?: boolean | undefined; value?: unknown }>
  cancel(reason: unknown): Promise<void>
}

/** Whether `body` is a web stream or an async iterable. An old Node stream is neither. */
export const isReadable = (body: unknown): boolean =>
  'getReader' in fieldsOf(body) || Symbol.asyncIterator in fieldsOf(body)

function toBytes(chunk: unknown): unknown {
  if (typeof chunk === 'string') return new TextEncoder().encode(chunk)
  return classOf(chunk) === 'ArrayBuffer' || Array.isArray(chunk) ? new Uint8Array(chunk as ArrayBuffer) : chunk
}

/**
 * Reads a streamed body as fetch would. Not through `new Response(iterable).body`: on Node, cancelling that just as it
 * ends is an uncaught exception.
 */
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

interface Host {
  process?: { getBuiltinModule?(id: string): { Readable?: { from(chunks: unknown, options: object): NodeReadable } } }
}

interface NodeReadable {
  on(event: 'error', listener: () => void): unknown
}

/** A fetch that was given a Node stream, such as node-fetch, may take no other kind. */
export function toNodeStream(stream: ReadableStream): BodyInit {
  const Readable = (globalThis as Host).process?.getBuiltinModule?.('node:stream').Readable
  return (Readable?.from(stream, { objectMode: false }).on('error', noop) as BodyInit | undefined) ?? stream
}
