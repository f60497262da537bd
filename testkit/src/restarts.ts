// Servers that go away, and come back at the same address.
import { randomInt } from 'node:crypto'
import { createServer, type Server } from 'node:net'
import { listen, running } from './server.ts'

const given = new Set<number>()

/** A free loopback port below those that the system hands out, so that nothing takes it while its server is down. */
export async function steadyPort(): Promise<number> {
  for (let tries = 0; tries < 100; tries++) {
    const port = randomInt(20_000, 32_000)
    if (given.has(port)) continue
    given.add(port)
    const trial = await listen(createServer(), port).catch(() => undefined)
    await trial?.close()
    if (trial) return port
  }
  throw new Error('Found no free port')
}

/** Starts any Node server. `stop` drops its connections and refuses new ones, until `start`. */
export async function restartable(server: Server) {
  const port = await steadyPort()
  let listening = await listen(server, port)
  const handle = {
    url: listening.url,
    get sockets() {
      return listening.sockets
    },
    stop: () => listening.close(),
    async start() {
      // An outage may outlast the test that began it.
      if (running.has(handle)) listening = await listen(server, port)
    },
    close(): Promise<void> {
      running.delete(handle)
      return listening.close()
    },
  }
  running.add(handle)
  return handle
}
