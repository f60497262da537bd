import { type Bytes, cancelReader, readChunks, sizeOfChunks } from '../base/chunks.ts'
import { within } from '../signal/timer.ts'
import { cancelBody, downloadOf, openBody, readerOf } from './response.ts'

const MAX_PEEK_BYTES = 64 * 1024

/** The whole body, if it is at most 64 KiB and arrives within `ms`. The response can still be read. Never rejects. */
export async function peek(response: Response, ms: number): Promise<Bytes[] | undefined> {
  try {
    const copy = typeof response.clone === 'function' && hasWebBody(response) ? response.clone() : undefined
    const reader = copy && openBody(copy)
    if (!reader) return undefined
    const own = readerOf(copy)
    if (own) own.onProgress = undefined
    const chunks = await within(Math.max(0, ms), readChunks(reader, MAX_PEEK_BYTES))
    // Naming the copy here also keeps it from being collected, and so cancelled, during the read.
    cancelReader(readerOf(copy) ?? reader)
    return chunks && sizeOfChunks(chunks) <= MAX_PEEK_BYTES ? chunks : undefined
  } catch {
    return undefined
  }
}

const hasWebBody = (response: Response) => readerOf(response) !== undefined || Boolean(response.body?.getReader)

/**
 * Frees the connection of a response that nobody will get. A short body that has arrived is drained, which keeps its
 * connection for the next request. A hook that is in the middle of reading it may finish.
 */
export function discard(response: Response | undefined): void {
  if (!response) return
  const download = downloadOf(response)
  if (!download) {
    if (!readerOf(response)) cancelBody(response)
  } else if (download.waiting > 0) cancelBody(response)
  else {
    // An abort closes the connection even if someone further in holds a clone.
    peek(response, 0).then(() => {
      if (!download.verdict) download.request.abort(new DOMException('The response was discarded', 'AbortError'))
    })
  }
}
