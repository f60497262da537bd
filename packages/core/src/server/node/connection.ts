import type { EventEmitter } from 'node:events'
import type { RequestLifecycle } from '../types.ts'

/** A socket, a stream or a response. */
export interface Closable {
  readonly destroyed?: boolean
  on(event: 'close', listener: () => void): unknown
  off(event: 'close', listener: () => void): unknown
}

/** The parts that are used of a Node response, for HTTP/1 or HTTP/2. */
export interface NodeResponse extends Closable {
  readonly headersSent: boolean
  readonly writableEnded: boolean
  readonly socket?: Closable | null
  readonly stream?: Closable
  readonly req?: { readonly socket?: Closable }
}

/** The requests that wait their turn on each socket. They share one listener, however many there are. */
const pipelined = new WeakMap<Closable, Set<() => void>>()

function closePipelined(this: Closable): void {
  for (const close of pipelined.get(this) ?? []) close()
}

/** A response that is queued behind another has no socket yet, and on Node 20 gets no `close`. */
function watchPipelined(socket: Closable, response: NodeResponse, close: () => void): void {
  const waiting = pipelined.get(socket) ?? new Set()
  pipelined.set(socket, waiting)
  if (waiting.size === 0) socket.on('close', closePipelined)
  waiting.add(close)
  response.on('close', () => {
    waiting.delete(close)
    if (waiting.size === 0) socket.off('close', closePipelined)
  })
}

/** Whether the connection that a Node response would go out on has closed. */
export function isGone(response: NodeResponse): boolean {
  if (response.stream) return response.stream.destroyed === true
  return response.destroyed === true || response.req?.socket?.destroyed === true
}

/**
 * Only a request that waits for something needs a timer and a listener, and many are answered without. A tick that is
 * queued from a promise runs once all promises have gone as far as they can, and before any I/O or timer.
 */
export function activateIfWaiting(response: NodeResponse, lifecycle: RequestLifecycle): void {
  if (response.writableEnded) return
  Promise.resolve().then(() => process.nextTick(activateIfUnanswered, response, lifecycle))
}

function activateIfUnanswered(response: NodeResponse, lifecycle: RequestLifecycle): void {
  if (!response.writableEnded) lifecycle.activate()
}

/**
 * Tells `lifecycle` when the connection of a Node response closes, or at once if it has, and calls `onDisconnect` if that
 * was too soon. The request's own `close` is no guide: it fires as soon as a body has been read.
 */
export function watchNodeResponse(
  response: NodeResponse,
  lifecycle: RequestLifecycle,
  onDisconnect?: () => void,
): void {
  const close = () => {
    lifecycle.close()
    if (lifecycle.disconnected) onDisconnect?.()
  }
  response.on('close', close)
  // The stand-in socket of a serverless host has no events, so its response never closes.
  const socket = response.req?.socket
  if (typeof socket?.on !== 'function') (response as NodeResponse & EventEmitter).on('finish', close)
  else if (response.socket === null && !isGone(response)) watchPipelined(socket, response, close)
  if (isGone(response)) close()
}
