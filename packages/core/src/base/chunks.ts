import { headerReader } from '../verdict/status.ts'
import { classOf, noop } from './values.ts'

export type Bytes = Uint8Array<ArrayBuffer>
export type ReadResult = ReadableStreamReadResult<Bytes>

/** The part of a stream's reader that it takes to read a body. */
export interface ChunkReader {
  read(): Promise<ReadResult>
  cancel(reason?: unknown): unknown
}

export const sizeOfChunks = (chunks: Bytes[]): number => chunks.reduce((size, chunk) => size + chunk.length, 0)

/** Reads to the end, or until it has more than `maxBytes`. */
export async function readChunks(reader: ChunkReader, maxBytes = Infinity): Promise<Bytes[]> {
  const chunks: Bytes[] = []
  for (let size = 0; size <= maxBytes; ) {
    const { done, value } = await reader.read()
    if (done) break
    if (classOf(value) !== 'Uint8Array') {
      const error = new TypeError('The body has a chunk that is not a Uint8Array')
      Promise.resolve(reader.cancel(error)).catch(noop)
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

/** As `toText`, but a body that is not valid UTF-8 is read in the charset that it declares. Servers declare wrong ones. */
export function decode(chunks: Bytes[], response: Response): string {
  const text = toText(chunks)
  if (!text.includes('\uFFFD') && !text.includes('\0')) return text
  const charset = /;\s*charset="?([\w.:-]+)/i.exec(headerReader(response.headers)('content-type') ?? '')?.[1]
  // UTF-16 without a byte order mark is valid UTF-8, full of zeros.
  const asUtf8 = text.includes('\0') ? undefined : decodeStrictly(chunks, 'utf-8')
  return asUtf8 ?? (charset && decodeStrictly(chunks, charset)) ?? text
}

function decodeStrictly(chunks: Bytes[], charset: string): string | undefined {
  try {
    return new TextDecoder(charset, { fatal: true }).decode(join(chunks))
  } catch {
    return undefined
  }
}
