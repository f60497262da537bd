// Prevents two jobs from sending one report's rows. The lock is a local socket and not a file, because the system frees
// a socket however its process ends.
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { rm } from 'node:fs/promises'
import { connect, createServer } from 'node:net'

function addressOf(report: string, platform: string): string {
  const name = `belay-import-${createHash('sha256').update(report).digest('hex').slice(0, 32)}`
  if (platform === 'linux') return `\0${name}`
  return platform === 'win32' ? `\\\\.\\pipe\\${name}` : `/tmp/${name}`
}

/** The process id of whoever listens there, or nothing if nobody does. One that is suspended cannot say its id. */
async function holderOf(address: string): Promise<string | undefined> {
  const socket = connect(address)
  try {
    return String(await once(socket, 'data', { signal: AbortSignal.timeout(2000) }))
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ECONNREFUSED' ? undefined : 'unknown'
  } finally {
    socket.destroy()
  }
}

/** Takes a report for as long as this process lives, or throws if another job on this machine has it. */
export async function lockReport(report: string, platform: string = process.platform): Promise<void> {
  const address = addressOf(report, platform)
  const server = createServer((socket) => socket.on('error', () => {}).end(String(process.pid))).unref()
  try {
    await once(server.listen(address), 'listening')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error
    const holder = await holderOf(address)
    if (holder)
      throw new Error(`Another job (process ${holder}) is still running with ${report}. Stop it, or wait for it.`)
    // Where a socket is a file, a job that was killed leaves it behind.
    if (address.startsWith('/')) await rm(address, { force: true })
    await once(server.listen(address), 'listening')
  }
}
