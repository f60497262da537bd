import type { Server } from 'node:http'
import { noop } from '../../base/values.ts'
import type { Closer } from './closer.ts'
import { type FastifyApp, FastifyCloser } from './fastify-app.ts'
import { NodeCloser } from './node-server.ts'

/** What a shutdown can manage: a Node server, a Fastify app, or what `Bun.serve` or `Deno.serve` returns. */
export type ManagedServer =
  | { close(callback: () => void): unknown; getConnections(callback: never): unknown }
  | { close(): PromiseLike<unknown>; server: { getConnections(callback: never): unknown } }
  | { stop(force?: boolean): unknown }
  | { shutdown(): Promise<unknown> }

type BunServer = Extract<ManagedServer, { stop: unknown }>
type DenoServer = Extract<ManagedServer, { shutdown: unknown }>

const hasMethod = <T>(value: unknown, name: keyof T): value is T =>
  typeof (value as T | undefined)?.[name] === 'function'

const denoCloser = (server: DenoServer & { finished?: Promise<void> }): Closer => ({
  close: () => server.shutdown(),
  watch: (listener) => server.finished?.then(() => listener(false), noop),
})

export function closerFor(server: ManagedServer): Closer {
  if (hasMethod<Server>(server, 'getConnections')) return new NodeCloser(server)
  if (hasMethod<BunServer>(server, 'stop'))
    return { close: async () => server.stop(), destroy: () => server.stop(true) }
  if (hasMethod<DenoServer>(server, 'shutdown')) return denoCloser(server)
  if (hasMethod<FastifyApp>(server, 'close') && hasMethod<Server>(server.server, 'getConnections'))
    return new FastifyCloser(server)
  throw new TypeError('shutdown.manage takes a Fastify app or a server, such as the one that app.listen() returns')
}
