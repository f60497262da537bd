import { cutError, type Fault, RETRY_AFTER } from './faults.ts'

/** A response, read whole. */
export interface Answer extends Pick<Response, 'status' | 'statusText' | 'headers' | 'url' | 'redirected'> {
  bytes: Uint8Array | undefined
}

/** A plain object that stands in for a response is handed on as it is. */
export async function readAnswer(response: Response): Promise<Answer | { mock: Response }> {
  if (typeof response?.clone !== 'function' || typeof response.arrayBuffer !== 'function' || !(response.status >= 200))
    return { mock: response }
  const { status, statusText, headers, url, redirected } = response
  // A mock may give the same response in every run.
  const bytes = response.body === null ? undefined : new Uint8Array(await response.clone().arrayBuffer())
  return { status, statusText, headers, url, redirected, bytes }
}

/** Calls `listener` when `signal` aborts, unseen by whoever watches that signal's own methods. Gives the undo. */
export function onAbort(signal: AbortSignal | null | undefined, listener: () => void): () => void {
  const target = signal && (Object.getPrototypeOf(signal) as EventTarget)
  target?.addEventListener.call(signal, 'abort', listener)
  return () => target?.removeEventListener.call(signal, 'abort', listener)
}

/** What becomes of a body, for whoever watches. */
export interface BodyWatcher {
  /** A reader has come to the stall. The body is cut when what this returns has resolved. */
  onStall?(): Promise<void>
  onCut?(error: Error): void
  onDone?(): void
}

function toStream(
  bytes: Uint8Array,
  fault: Fault | undefined,
  signal: AbortSignal | null | undefined,
  watcher: BodyWatcher,
) {
  const sent = bytes.slice(0, fault ? Math.floor(bytes.length / 2) : undefined)
  const chunks = sent.length > 0 ? [sent] : []
  let stopListening = () => {}
  const end = () => {
    stopListening()
    watcher.onDone?.()
  }
  const source: UnderlyingDefaultSource<Uint8Array> = {
    start(controller) {
      stopListening = onAbort(signal, () => {
        end()
        controller.error(signal?.reason)
      })
    },
    async pull(controller) {
      const chunk = chunks.pop()
      if (chunk) return controller.enqueue(chunk)
      if (fault === 'stall') await (watcher.onStall?.() ?? new Promise(() => {}))
      end()
      if (!fault) return controller.close()
      const error = cutError()
      watcher.onCut?.(error)
      controller.error(error)
    },
    cancel: end,
  }
  return new ReadableStream(source, { highWaterMark: 0 })
}

/** `new Response` alone has no `url`, and neither has its clone. */
function withPlace(response: Response, { url, redirected }: Pick<Answer, 'url' | 'redirected'>): Response {
  function clone(this: Response) {
    return withPlace(Object.getPrototypeOf(this).clone.call(this), { url, redirected })
  }
  const values = Object.entries({ url, redirected, clone }).map(([name, value]) => [
    name,
    { value, configurable: true, writable: true },
  ])
  return Object.defineProperties(response, Object.fromEntries(values))
}

/** The response that the task gets. With a `fault`, its body goes wrong half way. */
export function toResponse(
  answer: Answer,
  fault: 'stall' | 'cut' | undefined,
  signal: AbortSignal | null | undefined,
  watcher: BodyWatcher = {},
): Response {
  const { status, statusText, headers, bytes } = answer
  const hasBody = bytes !== undefined && ![204, 205, 304].includes(status)
  if (!hasBody) watcher.onDone?.()
  return withPlace(
    new Response(hasBody ? toStream(bytes, fault, signal, watcher) : null, { status, statusText, headers }),
    answer,
  )
}

/** As a proxy's would be, its body is not JSON. */
export function statusAnswer(status: number, url: URL): Answer {
  const statusText = { 429: 'Too Many Requests', 500: 'Internal Server Error' }[status] ?? ''
  const headers = new Headers({
    'content-type': 'text/plain',
    ...(status === 429 && { 'retry-after': `${RETRY_AFTER / 1000}` }),
  })
  return { status, statusText, headers, url: url.href, redirected: false, bytes: new TextEncoder().encode(statusText) }
}
