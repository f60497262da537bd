import type { Server } from 'node:http'
import type { Closer } from './closer.ts'
import { NodeCloser } from './node-server.ts'

interface NodeServer {
  close(callback: () => void): unknown
  getConnections(callback: never): unknown
}
interface FastifyApp {
  server: NodeServer
  close(): PromiseLike<unknown>
}
interface BunServer {
  stop(force?: boolean): unknown
}
interface DenoServer {
  shutdown(): Promise<unknown>
}

/** What a shutdown can manage: a Node server, a Fastify app, or what `Bun.serve` or `Deno.serve` returns. */
export type ManagedServer = NodeServer | FastifyApp | BunServer | DenoServer

const hasMethod = <T>(value: unknown, name: keyof T): value is T =>
  typeof (value as T | undefined)?.[name] === 'function'

export function closerFor(server: ManagedServer): Closer {
  if (hasMethod<Server>(server, 'getConnections')) return new NodeCloser(server)
  if (hasMethod<BunServer>(server, 'stop'))
    return { close: async () => server.stop(), destroy: () => server.stop(true) }
  if (hasMethod<DenoServer>(server, 'shutdown')) return { close: () => server.shutdown() }
  if (hasMethod<FastifyApp>(server, 'close') && hasMethod<Server>(server.server, 'getConnections')) {
    return Object.assign(new NodeCloser(server.server), { cleanUp: async () => server.close() })
  }
  throw new TypeError('shutdown.manage takes a Fastify app or a server, such as the one that app.listen() returns')
}
