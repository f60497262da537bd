// Tells each run's `RealWork` what its task starts, and carries a run into a server that the task calls over loopback.

import { createHook } from 'node:async_hooks'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { Socket } from 'node:net'
import { type Context, contexts, currentWorld, type Stage, type World } from './context.ts'
import { patch, type Undo, undoAll } from './patch.ts'

export function watchIo(stage: Stage): Undo {
  /** The task's last write to each socket, for as long as its run lasts. */
  const writers = new WeakMap<World, Map<Socket, Context>>()

  const hook = createHook({
    init: (id, type, _, resource) => type !== 'PROMISE' && currentWorld()?.realWork.noteResource(id, type, resource),
    after: (id) => stage.world?.realWork.noteCallback(id),
  }).enable()

  const noting = (write: unknown) =>
    function (this: Socket & { _isStdio?: boolean }, ...args: unknown[]) {
      const world = this._isStdio ? undefined : currentWorld()
      if (world) {
        world.realWork.noteWrite(this)
        writers.set(world, (writers.get(world) ?? new Map()).set(this, contexts.getStore()))
      }
      return (write as (...args: unknown[]) => unknown).apply(this, args)
    }

  /** A request from the task, as through supertest, is for a route under test. Any other is for an upstream. */
  function onRequest(message: unknown): void {
    const { socket } = message as { socket: Socket }
    const { world } = stage
    const isPeer = ([client]: [Socket, Context]) =>
      client.localPort === socket.remotePort && client.remotePort === socket.localPort
    const [client, context] = [...((world && writers.get(world)) ?? [])].find(isPeer) ?? []
    if (client) world?.realWork.pair(client, socket)
    if (client || contexts.getStore()) contexts.enterWith(context)
  }
  subscribe('http.server.request.start', onRequest)

  return undoAll([
    () => hook.disable(),
    () => unsubscribe('http.server.request.start', onRequest),
    patch(Socket.prototype, '_write', noting),
    patch(Socket.prototype, '_writev', noting),
  ])
}
