// Answering on a Node response that the app still holds, and may still use.
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2Stream } from 'node:http2'
import type { Readable } from 'node:stream'
import { noop } from '../../base/values.ts'
import type { Problem } from '../types.ts'
import { isGone, type NodeResponse } from './connection.ts'

/** Sends `problem` on a Node response, with those of the app's headers that still apply, such as the ones for CORS. */
export function sendProblem(response: NodeResponse, { status, headers, body, replaces }: Problem): void {
  const res = response as ServerResponse
  for (const name of res.getHeaderNames()) if (replaces(name)) res.removeHeader(name)
  for (const [name, value] of Object.entries(headers)) res.setHeader(name, value)
  res.setHeader('content-length', body.length)
  // Node fills in the status text only where the app has set none. HTTP/2 has none, and warns.
  if (!response.stream) res.statusMessage = ''
  // The app's own `Connection: keep-alive` would outrank that.
  if (!response.stream && res.shouldKeepAlive === false) res.setHeader('connection', 'close')
  res.writeHead(status)
  res.end(body)
}

/** Calls `task` once the response has left, or never will. Middleware may hold it back for a while after `end`. */
export function whenSent(res: ServerResponse, task: () => void): void {
  const done = () => {
    res.off('finish', done).off('close', done)
    task()
  }
  if (res.writableFinished || isGone(res)) task()
  else res.on('finish', done).on('close', done)
}

const WRITERS = [
  'setHeader',
  'setHeaders',
  'appendHeader',
  'removeHeader',
  'writeHead',
  'writeEarlyHints',
  'flushHeaders',
  'write',
  'end',
]

/** From now on, what the app writes goes nowhere instead of throwing. */
export function ignoreWrites(res: ServerResponse, onEnd: () => void): void {
  // Loggers and serverless hosts read the status later, and must find the one that was sent.
  const { statusCode } = res
  Object.defineProperty(res, 'statusCode', { get: () => statusCode, set: noop, configurable: true })
  for (const name of WRITERS) {
    Reflect.set(res, name, (...args: unknown[]) => {
      const callback = args.at(-1)
      if (typeof callback === 'function') queueMicrotask(() => callback())
      if (name === 'end') onEnd()
      // As on any closed response, `write` gives false, or a pipe from an endless source would never stop.
      return name === 'write' ? false : res
    })
  }
}

/** Destroys each stream that is piped into the response, now or later, unless it has another reader. */
export function cancelPipes(res: ServerResponse): void {
  const cancel = (source: Readable) =>
    whenSent(res, () => {
      if (source.listenerCount('data') === 0) source.on('error', noop).destroy?.()
    })
  // Node undoes a pipe when its destination finishes. One that is made after that has to be undone here.
  res.on('unpipe', (source: Readable) => queueMicrotask(() => cancel(source)))
  res.on('pipe', (source: Readable) => queueMicrotask(() => source.unpipe?.(res)))
}

/**
 * A proxy stops its upstream request when the response closes unfinished. The one that it was making never did finish,
 * so that is what it sees, for as long as the `close` event lasts.
 */
export function closeAsUnfinished(res: ServerResponse): void {
  res.prependOnceListener('close', () => {
    Object.defineProperty(res, 'writableFinished', { value: false, configurable: true })
    queueMicrotask(() => Reflect.deleteProperty(res, 'writableFinished'))
  })
}

/** Fails the readers of an upload that is still arriving. Node forgets a request once it is answered, and they would hang. */
export function endUpload(req: IncomingMessage, res: ServerResponse): void {
  if (req.complete) return
  const { stream } = res as { stream?: Http2Stream }
  if (stream) {
    // An HTTP/2 request has a stream of its own. Closing that once the answer has left tells the client to stop sending.
    req.destroy()
    stream.once('wantTrailers', () => setImmediate(() => setImmediate(() => stream.resume().close())))
    return
  }
  res.shouldKeepAlive = false
  whenSent(res, () => {
    if (!req.complete) req.destroy(Object.assign(new Error('aborted'), { code: 'ECONNRESET' }))
  })
}
