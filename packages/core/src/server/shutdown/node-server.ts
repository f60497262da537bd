import type { Server, ServerResponse } from 'node:http'
import type { Http2Session } from 'node:http2'
import type { Socket } from 'node:net'
import { noop } from '../../base/values.ts'
import type { Closer } from './closer.ts'

/** How often idle connections are closed. A client that is busy has sent its next request by then. */
const IDLE_CHECK = 100

/** Closes a server of `node:http`, `node:https` or `node:http2` without dropping a request. */
export class NodeCloser implements Closer {
  readonly #server: Server
  readonly #sockets = new Set<Socket>()
  readonly #sessions = new Set<Http2Session>()
  /** The last response of each HTTP/1 connection. */
  readonly #responses = new Map<Socket, ServerResponse>()
  #closing = false

  constructor(server: Server) {
    this.#server = server
    server.on('connection', (socket: Socket) => {
      this.#sockets.add(socket.once('close', () => this.#sockets.delete(socket)))
    })
    server.on('session', (session: Http2Session) => {
      this.#sessions.add(session.once('close', () => this.#sessions.delete(session)))
    })
    server.prependListener('request', ({ socket, httpVersionMajor }, response) => {
      if (httpVersionMajor < 2) this.#onResponse(socket, response)
    })
  }

  close(): Promise<void> {
    this.#closing = true
    for (const response of this.#responses.values()) response.shouldKeepAlive = false
    for (const session of this.#sessions) session.close()
    // An immediate runs after I/O, so a request that has arrived meanwhile is read first.
    const timer = setInterval(() => setImmediate(() => this.#closeIdle()), IDLE_CHECK)
    timer.unref()
    return this.#stopListening().then(() => clearInterval(timer))
  }

  destroy(): void {
    this.#server.closeAllConnections?.()
    // Those of HTTP/2 and WebSockets, which Node leaves out.
    for (const socket of this.#sockets) socket.destroy()
  }

  #onResponse(socket: Socket, response: ServerResponse): void {
    const previous = this.#responses.get(socket)
    if (!previous) socket.once('close', () => this.#responses.delete(socket))
    this.#responses.set(socket, response)
    if (!this.#closing) return
    // Of pipelined requests only the last may close the connection.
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
    if (![...this.#responses.values()].some(isFlushing)) this.#server.closeIdleConnections?.()
  }
}
