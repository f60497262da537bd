import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { steadyPort } from './restarts.ts'
import { until } from './waiting.ts'

export const hasRedis = () => !spawnSync('redis-server', ['--version']).error

/** A Redis on loopback that saves nothing, and ends on `close` or with this process. */
export async function startRedis() {
  const port = await steadyPort()
  const server = spawn('redis-server', ['--bind', '127.0.0.1', '--port', String(port), '--save', ''])
  const ended = once(server, 'close')
  const kill = () => server.kill('SIGKILL')
  process.on('exit', kill)
  let log = ''
  server.stdout.on('data', (text) => {
    log += text
  })
  await until(() => log.includes('Ready to accept'), 60_000)
  async function close() {
    process.off('exit', kill)
    kill()
    await ended
  }
  return { port, close }
}
