import type { RequestListener, Server, ServerResponse } from 'node:http'
import type { Http2Session } from 'node:http2'
import type { Socket } from 'node:net'
import { noop } from '../../base/values.ts'
import type { Closer } from './closer.ts'

/** How often idle connections are closed. A client that is busy has sent its next request by then. */
const IDLE_CHECK = 100

/** A `request` listener turns on the compatibility layer of an HTTP/2 server, so ours waits for the app's. */
function whenServingRequests(server: Server, listener: RequestListener): void {
  const onNewListener = (event: string) => {
    if (event === 'request') server.off('newListener', onNewListener).prependListener('request', listener)
  }
  server.on('newListener', onNewListener)
  if (server.listenerCount('request') > 0) onNewListener('request')
}

/** One listener for all responses, so that a request costs no closure. */
const forgetterFor = (answering: Map<Socket, ServerResponse>) =>
  function forget(this: ServerResponse) {
    if (answering.get(this.req.socket) === this) answering.delete(this.req.socket)
  }

/** Closes a server of `node:http`, `node:https` or `node:http2` without dropping a request. */
export class NodeCloser implements Closer {
  readonly #server: Server
  readonly #sockets = new Set<Socket>()
  readonly #sessions = new Set<Http2Session>()
  /** The last response of each HTTP/1 connection, until that response closes. */
  readonly #answering = new Map<Socket, ServerResponse>()
  readonly #onResponseClosed = forgetterFor(this.#answering)
  #closed: Promise<void> | undefined

  constructor(server: Server) {
    this.#server = server
    const onSocket = (socket: Socket) => this.#track(socket)
    server.on('connection', onSocket).on('secureConnection', onSocket)
    server.on('session', (session: Http2Session) => {
      this.#sessions.add(session.once('close', () => this.#sessions.delete(session)))
      if (this.#closed) session.close()
    })
    whenServingRequests(server, ({ socket, httpVersionMajor }, response) => {
      if (httpVersionMajor < 2) this.#onResponse(socket, response)
    })
  }

  watch(listener: (isOpen: boolean) => void): void {
    this.#server.on('listening', () => listener(true)).on('close', () => listener(false))
  }

  close(): Promise<void> {
    if (this.#closed) return this.#closed
    // An immediate runs after I/O, so a request that has arrived meanwhile is read first.
    const timer = setInterval(() => setImmediate(() => this.#closeIdle()), IDLE_CHECK)
    timer.unref()
    this.#closed = this.#stopListening().then(() => clearInterval(timer))
    for (const response of this.#answering.values()) response.shouldKeepAlive = false
    for (const session of this.#sessions) session.close()
    return this.#closed
  }

  destroy(): void {
    this.#server.closeAllConnections?.()
    // Those of HTTP/2 and WebSockets, which Node leaves out.
    for (const socket of this.#sockets) socket.destroy()
  }

  #track(socket: Socket): void {
    if (this.#sockets.has(socket)) return
    this.#sockets.add(socket)
    socket.once('close', () => {
      this.#sockets.delete(socket)
      this.#answering.delete(socket)
    })
  }

  /** Of pipelined requests, only the last may close the connection. */
  #onResponse(socket: Socket, response: ServerResponse): void {
    const previous = this.#answering.get(socket)
    this.#track(socket)
    this.#answering.set(socket, response.on('close', this.#onResponseClosed))
    if (!this.#closed) return
    if (previous) previous.shouldKeepAlive = true
    response.shouldKeepAlive = false
  }

  /** Node's `close` drops idle connections at once. Under load that is any whose next request is on its way. */
  #stopListening(): Promise<void> {
    const server = this.#server
    const { closeIdleConnections } = server
    return new Promise((resolve) => {
      server.closeIdleConnections = noop
      server.close(() => resolve())
      server.closeIdleConnections = closeIdleConnections
    })
  }

  #closeIdle(): void {
    // Node does not count a connection as idle before its first request.
    for (const socket of this.#sockets) if (socket.bytesRead === 0) socket.destroy()
    // It does count one whose response has ended, and would cut off what a slow client has yet to read.
    const isFlushing = (response: ServerResponse) => response.writableEnded && !response.writableFinished
    if (![...this.#answering.values()].some(isFlushing)) this.#server.closeIdleConnections?.()
  }
}
