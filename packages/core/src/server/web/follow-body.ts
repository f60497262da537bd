// A handler is done when it returns a whole body, but a streamed one keeps the request alive until it ends.

import { noop } from '../../base/values.ts'
import { Lifetime } from '../../signal/lifetime.ts'
import { Timer } from '../../signal/timer.ts'
import { isGone, type NodeResponse } from '../node/connection.ts'
import type { RequestLifecycle } from '../types.ts'

type Chunk = Uint8Array<ArrayBuffer>
type Read = Promise<ReadableStreamReadResult<Chunk>>

/** Workers hand even a string over in small chunks, so there it takes this many bytes to tell one from a stream. */
const WORKERS_READ_AHEAD = 2 ** 20

const isOnWorkers = (response: Response) => 'webSocket' in response

/**
 * The chunks of the body, if it is all there without waiting. It gives up after two chunks and `readAhead` bytes.
 * `reads` collects the reads that were made to find out.
 */
async function readIfWhole(read: () => Read, reads: Read[], readAhead: number): Promise<Chunk[] | undefined> {
  let timer: Timer | undefined
  const later = new Promise<void>((resolve) => {
    timer = new Timer(0, resolve)
  })
  const chunks: Chunk[] = []
  let size = 0
  try {
    while (chunks.length < 2 || size < readAhead) {
      const pending = read()
      reads.push(pending)
      const result = await Promise.race([pending.catch(noop), later])
      if (result?.done) return chunks
      if (!ArrayBuffer.isView(result?.value)) return undefined
      chunks.push(result.value)
      // An empty chunk counts too, or an endless run of them would never let the timer fire.
      size += Math.max(1, result.value.length)
    }
  } finally {
    timer?.stop()
  }
}

type Connection = NodeResponse & { destroy(): unknown }

const cut = (connection: Connection) =>
  new Promise<void>((resolve) => {
    if (isGone(connection)) return resolve()
    connection.on('close', resolve)
    connection.destroy()
  })

function withBody(response: Response, body: BodyInit): Response {
  // On Workers a response has settings that cannot be read, such as `encodeBody`, and are copied only from itself.
  if (isOnWorkers(response)) return new Response(body, response)
  const { status, statusText, headers } = response
  return new Response(body, { status, statusText, headers: new Headers(headers) })
}

/**
 * A response like `response` that finishes `lifecycle` when its body ends. A whole body keeps its length. `connection`
 * is the server's own response, where it can be had.
 */
export async function followBody(
  response: Response,
  lifecycle: RequestLifecycle,
  connection?: Connection,
): Promise<Response> {
  const reader = (response.body as ReadableStream<Chunk>).getReader()
  // The server pulls from outside the request's context.
  const read = () => lifecycle.run(() => reader.read())
  const reads: Read[] = []
  // A response must not have both a length and a transfer encoding.
  const mayGetLength = !response.headers.has('transfer-encoding')
  const chunks = mayGetLength && (await readIfWhole(read, reads, isOnWorkers(response) ? WORKERS_READ_AHEAD : 0))
  if (chunks) {
    lifecycle.finish()
    return withBody(
      response,
      chunks.length > 1 ? await new Blob(chunks).arrayBuffer() : (chunks[0] ?? new Uint8Array()),
    )
  }

  lifecycle.activate()
  let cancelled = false
  const isEventStream = /^text\/event-stream\b/i.test(response.headers.get('content-type') ?? '')
  const source: UnderlyingDefaultSource<Chunk> = {
    async pull(controller) {
      try {
        const { done, value } = await (reads.shift() ?? read())
        if (cancelled) return
        if (!done) return controller.enqueue(value)
        // A producer that hears of the abort may just stop, and what it has made is then not whole. Events have no whole.
        if (!isEventStream) lifecycle.signal.throwIfAborted()
        lifecycle.finish()
        controller.close()
      } catch (error) {
        // A server logs a body that fails, and neither a disconnect nor a shutdown is a fault. So it hears of those first.
        if (connection && lifecycle.isStop(error)) await cut(connection)
        else if (lifecycle.disconnected) await new Lifetime().wait(0)
        lifecycle.finish()
        controller.error(error)
      }
    },
    cancel(reason) {
      cancelled = true
      lifecycle.close()
      return reader.cancel(reason).catch(noop)
    },
  }
  const body = new ReadableStream(source, { highWaterMark: 0 })

  // A server may drop such a body without cancelling it. Middleware further out, as for an ETag, gets its turn first.
  const isHead = lifecycle.host.method === 'HEAD'
  if (isHead || lifecycle.disconnected) {
    setTimeout(() => {
      if (body.locked) return
      reader.cancel().catch(noop)
      if (!lifecycle.disconnected) lifecycle.finish()
    }, 0)
  }
  return withBody(response, body)
}
