import { type Bytes, join, toText } from '../base/chunks.ts'
import { headerReader } from '../verdict/status.ts'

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
