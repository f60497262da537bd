// Knows whether the task is waiting for something real, such as a file or a database. The clock must stand still meanwhile.
import type { Socket } from 'node:net'

/** Requests to the system that call back once. A database's native addon has a name of its own, such as `sqlite3.Statement.All`. */
const ONE_SHOT = /^(FSREQ|FILEHANDLECLOSEREQ|GET(ADDR|NAME)INFO|QUERYWRAP|\w+CONNECTWRAP|PROCESSWRAP|sqlite)/
/** Those of `node:crypto` call back only if they have an `ondone`. */
const CRYPTO = /REQUEST$/

/** Work that has taken this long, in real seconds, is not waited for. It may be a write that expects no reply. */
const LONGEST = 3

/** Sockets that have once left a write unanswered. */
const silent = new WeakSet<Socket>()

interface Work {
  readonly since: number
  isOver(): boolean
  onGiveUp?(): void
}

export class RealWork {
  /** Whether the run has waited for anything real. */
  hasBeenSeen = false
  /** Whether some was given up on, so that nobody can tell what the task is waiting for. */
  isUncertain = false
  readonly #work = new Map<unknown, Work>()
  readonly #immediates = new Set<number>()
  /** The two ends of each connection to a server that is part of the task. */
  readonly #pairs = new Map<Socket, Socket>()

  get hasImmediates(): boolean {
    return this.#immediates.size > 0
  }

  get isBusy(): boolean {
    for (const [key, work] of this.#work) {
      const isTooLong = process.uptime() - work.since > LONGEST
      if (!work.isOver() && !isTooLong) continue
      if (!work.isOver()) work.onGiveUp?.()
      this.#work.delete(key)
    }
    const isOnItsWay = (from: Socket, to: Socket) =>
      !to.destroyed && (from.destroyed || from.bytesWritten > to.bytesRead)
    for (const [client, server] of this.#pairs) {
      const isQuiet = () => !isOnItsWay(client, server) && !isOnItsWay(server, client)
      if (!this.#work.has(server) && !isQuiet()) this.#add(server, isQuiet, () => this.#pairs.delete(client))
    }
    this.hasBeenSeen ||= this.#work.size > 0
    return this.#work.size > 0
  }

  noteResource(id: number, type: string, resource: object): void {
    const giveUp = () => {
      this.isUncertain = true
    }
    if (type === 'Immediate') this.#immediates.add(id)
    else if (ONE_SHOT.test(type)) this.#add(id, () => false, giveUp)
    else if (CRYPTO.test(type) && !type.startsWith('HTTP'))
      this.#add(id, () => !Reflect.get(resource, 'ondone'), giveUp)
    else if (type === 'Timeout') {
      // A library that took `setTimeout` before the exploration began has the real one.
      const timer = resource as NodeJS.Timeout & { _destroyed?: boolean }
      this.#add(id, () => timer._destroyed === true || !timer.hasRef(), giveUp)
    }
  }

  noteCallback(id: number): void {
    this.#immediates.delete(id)
    this.#work.delete(id)
  }

  /** What the task writes to a socket is taken for a question. */
  noteWrite(socket: Socket): void {
    const isPaired = this.#pairs.has(socket) || [...this.#pairs.values()].includes(socket)
    if (isPaired || silent.has(socket)) return
    const { bytesRead } = socket
    this.#add(
      socket,
      () => socket.destroyed || socket.bytesRead > bytesRead,
      () => silent.add(socket),
    )
  }

  /** The server is the task's own, so its answer may take simulated time. Only the bytes on their way are real. */
  pair(client: Socket, server: Socket): void {
    this.#work.delete(client)
    this.#pairs.set(client, server)
  }

  #add(key: unknown, isOver: () => boolean, onGiveUp: () => void): void {
    this.#work.set(key, { since: process.uptime(), isOver, onGiveUp })
  }
}
