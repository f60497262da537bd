import { classOf, noop } from './values.ts'

export type Bytes = Uint8Array<ArrayBuffer>
export type ReadResult = ReadableStreamReadResult<Bytes>

/** The part of a stream's reader that it takes to read a body. */
export interface ChunkReader {
  read(): Promise<ReadResult>
  cancel(reason?: unknown): unknown
}

/** Does not wait: with a clone about, a cancel settles only when that is done too. */
export const cancelReader = (reader: ChunkReader, reason?: unknown): void =>
  void Promise.resolve(reader.cancel(reason)).catch(noop)

export const sizeOfChunks = (chunks: Bytes[]): number => chunks.reduce((size, chunk) => size + chunk.length, 0)

/** Reads to the end, or until it has more than `maxBytes`. */
export async function readChunks(reader: ChunkReader, maxBytes = Infinity): Promise<Bytes[]> {
  const chunks: Bytes[] = []
  for (let size = 0; size <= maxBytes; ) {
    const { done, value } = await reader.read()
    if (done) break
    if (classOf(value) !== 'Uint8Array') {
      const error = new TypeError('The body has a chunk that is not a Uint8Array')
      cancelReader(reader, error)
      throw error
    }
    size += value.length
    chunks.push(value)
  }
  return chunks
}

export function join(chunks: Bytes[]): Bytes {
  const bytes = new Uint8Array(sizeOfChunks(chunks))
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}

/** Made on first use: a test environment may have no `TextDecoder` when Belay is imported. */
let utf8: TextDecoder | undefined

export function toText(chunks: Bytes[]): string {
  utf8 ??= new TextDecoder()
  return utf8.decode(chunks.length === 1 ? chunks[0] : join(chunks))
}
