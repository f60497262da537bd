// A handler is done when it returns a whole body, but a streamed one keeps the request alive until it ends.
import { noop } from '../../base/values.ts'
import type { RequestLifecycle } from '../types.ts'

type Chunk = Uint8Array<ArrayBuffer>
type Read = Promise<ReadableStreamReadResult<Chunk>>

/** The body, if it is all there without waiting. `reads` collects the reads that were made to find out. */
async function readIfWhole(read: () => Read, reads: Read[]): Promise<Chunk | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined
  const later = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), 0)
  })
  const next = () => {
    const pending = read()
    reads.push(pending)
    return Promise.race([pending.catch(() => undefined), later])
  }
  const first = await next()
  const last = first?.value ? await next() : first
  clearTimeout(timer)
  return last?.done ? (first?.value ?? new Uint8Array()) : undefined
}

function withBody(response: Response, body: BodyInit): Response {
  // On Workers a response has settings that cannot be read, such as `encodeBody`, and are copied only from itself.
  if ('webSocket' in response) return new Response(body, response)
  const { status, statusText, headers } = response
  return new Response(body, { status, statusText, headers: new Headers(headers) })
}

/** A response like `response` that finishes `lifecycle` when its body ends. A whole body keeps its length. */
export async function followBody(response: Response, lifecycle: RequestLifecycle): Promise<Response> {
  const reader = (response.body as ReadableStream<Chunk>).getReader()
  // The server pulls from outside the request's context.
  const read = () => lifecycle.run(() => reader.read())
  const reads: Read[] = []
  // A response must not have both a length and a transfer encoding.
  const whole = response.headers.has('transfer-encoding') ? undefined : await readIfWhole(read, reads)
  if (whole) {
    lifecycle.finish()
    return withBody(response, whole)
  }

  lifecycle.activate()
  let cancelled = false
  const source: UnderlyingDefaultSource<Chunk> = {
    async pull(controller) {
      try {
        const { done, value } = await (reads.shift() ?? read())
        if (cancelled) return
        if (!done) return controller.enqueue(value)
        lifecycle.finish()
        controller.close()
      } catch (error) {
        // With the client gone there is nobody to tell, and the server would log it.
        if (!lifecycle.disconnected) controller.error(error)
        else if (!cancelled) controller.close()
        lifecycle.finish()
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
