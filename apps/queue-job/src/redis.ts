import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { running, steadyPort, until } from '@belay/testkit'

export const hasRedis = () => !spawnSync('redis-server', ['--version']).error

/** A Redis on loopback that saves nothing, and ends with this process. */
export async function startRedis() {
  const port = await steadyPort()
  const server = spawn('redis-server', ['--bind', '127.0.0.1', '--port', String(port), '--save', ''])
  const ended = once(server, 'close')
  const kill = () => server.kill('SIGKILL')
  const redis = {
    port,
    async close() {
      running.delete(redis)
      process.off('exit', kill)
      kill()
      await ended
    },
  }
  running.add(redis)
  process.on('exit', kill)
  let log = ''
  server.stdout.on('data', (text) => {
    log += text
  })
  await until(() => log.includes('Ready to accept'))
  return redis
}
