// Real stores for a queue, each in a process of its own on a free loopback port.
import { type ChildProcess, execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, globSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { refusing, startRedis, until } from '@belay/testkit'

const [postgresFolder = ''] = globSync('/usr/lib/postgresql/*/bin')
export const hasPostgres = postgresFolder !== ''

const freePort = async () => Number(new URL(await refusing()).port)

async function whenReady(server: ChildProcess): Promise<() => Promise<unknown>> {
  let log = ''
  for (const stream of [server.stdout, server.stderr]) {
    stream?.on('data', (chunk) => {
      log += chunk
    })
  }
  await until(() => /ready to accept/i.test(log), 60_000)
  return () => (server.kill('SIGINT') ? once(server, 'exit') : Promise.resolve())
}

export async function startRedisStore() {
  const { port, close } = await startRedis()
  return { connection: { host: '127.0.0.1', port }, stop: close }
}

export async function startPostgres() {
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), 'belay-postgres-'))]
  chmodSync(folder, 0o777)
  // It refuses to run as root.
  const options = { cwd: folder, ...(process.getuid?.() === 0 && { uid: 65534, gid: 65534 }) }
  execFileSync(join(postgresFolder, 'initdb'), ['-D', 'data', '-U', 'test', '-A', 'trust', '--no-sync'], options)
  const args = ['-D', 'data', '-p', `${port}`, '-h', '127.0.0.1', '-k', '']
  const stop = await whenReady(spawn(join(postgresFolder, 'postgres'), args, options))
  const connection = { host: '127.0.0.1', port, user: 'test', database: 'postgres', migrate: true }
  return { connection, stop: () => stop().then(() => rmSync(folder, { recursive: true })) }
}
