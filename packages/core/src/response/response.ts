// What the layers can do with the body of a response that passes through them.
import type { ChunkReader } from '../base/chunks.ts'
import { isNodeStream, type NodeStream } from '../base/node-stream.ts'
import { classOf, noop } from '../base/values.ts'
import type { OutgoingRequest } from '../call/outgoing-request.ts'
import { SUCCESS } from '../verdict/verdict.ts'
import { Download } from './download.ts'
import { attachReader, READER, takeBody, type Watched } from './methods.ts'
import type { BodyReader } from './reader.ts'

export const readerOf = (response: Response): BodyReader | undefined => (response as Partial<Watched>)[READER]?.()

/** The download of a response whose body is not done yet. */
export function downloadOf(response: Response): Download | undefined {
  const download = readerOf(response)?.download
  return download?.verdict ? undefined : download
}

/** Keeps `request`, and so every link and timer above it, until the body of `response` is done. */
export function watch(response: Response, request: OutgoingRequest): void {
  let reader = readerOf(response)
  if (reader && !reader.isOpen) return
  const download = new Download(request, response.headers)
  if (!reader) {
    // A mock, or a fetch from before web streams, may have any kind of body.
    const { body } = response
    if (isNodeStream(body)) watchNodeStream(body, download)
    const isWatchable = classOf(response) === 'Response' && Object.isExtensible(response)
    if (!isWatchable || !body?.getReader || body.locked || response.bodyUsed) return
    reader = attachReader(response, body, download)
  }
  reader.download = download
  reader.use(download.watch(reader.source))
  request.add(download)
}

/** Belay does not see its reads, so `idleTimeout` does not apply. An abort and the total timeout do. */
function watchNodeStream(body: NodeStream, download: Download): void {
  body.on('error', noop)
  // The stream of node-fetch finishes when all of the body has arrived, read or not.
  for (const event of ['finish', 'close']) body.on(event, () => download.finish(SUCCESS))
  download.onDone(() => {
    if (download.failure) body.destroy?.(download.failure.error)
  })
  if (!body.writableFinished && !body.destroyed) download.request.add(download)
}

/** A reader for the whole body, if that is a web stream. */
export const openBody = (response: Response): ChunkReader | undefined =>
  READER in response ? takeBody(response as Watched) : response.body?.getReader?.()

/** Cancels a body of any kind, and does not wait. */
export function cancelBody(response: Response | undefined): void {
  const body = response?.body
  if (isNodeStream(body)) body.destroy?.()
  else body?.cancel?.().catch(noop)
}
