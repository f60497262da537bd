// Real nginx and HAProxy on loopback. Each is one process with a folder of its own, and needs no privileges.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { steadyPort } from './restarts.ts'
import { running } from './server.ts'
import { until } from './waiting.ts'

export type ProxyProgram = 'nginx' | 'haproxy'

// Debian puts both where only root's PATH looks.
const env = () => ({ ...process.env, PATH: `${process.env.PATH}${delimiter}/usr/sbin` })

export const isInstalled = (program: ProxyProgram) => !spawnSync(program, ['-v'], { env: env() }).error

/** So that a crash leaves no proxy behind. */
const leftovers = new Set<() => void>()
function sweep() {
  for (const remove of leftovers) remove()
}

function accepts(port: number): Promise<boolean> {
  const socket = connect(port, '127.0.0.1')
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy())
}

async function startProxy(program: ProxyProgram, args: string[], config: (port: number) => string) {
  const port = await steadyPort()
  const folder = mkdtempSync(join(tmpdir(), `belay-${program}-`))
  writeFileSync(join(folder, 'proxy.conf'), config(port))
  let child: ChildProcess | undefined
  let ended: Promise<unknown> | undefined
  async function end(signal: NodeJS.Signals) {
    child?.kill(signal)
    await ended
  }
  function remove() {
    child?.kill('SIGKILL')
    rmSync(folder, { recursive: true, force: true })
  }
  const proxy = {
    url: `http://127.0.0.1:${port}`,
    stop: () => end('SIGTERM'),
    kill: () => end('SIGKILL'),
    async start() {
      // An outage may outlast the test that began it.
      if (!running.has(proxy)) return
      let log = ''
      const note = (text: unknown) => {
        log += text
      }
      const started = spawn(program, args, { cwd: folder, env: env(), stdio: ['ignore', 'ignore', 'pipe'] })
      started.on('error', note).stderr.on('data', note)
      child = started
      ended = new Promise((done) => started.on('close', done))
      await until(() => started.exitCode !== null || accepts(port))
      if (started.exitCode === null) return
      await ended
      throw new Error(`${program} did not start: ${log}`)
    },
    async close() {
      running.delete(proxy)
      await end('SIGKILL')
      remove()
      leftovers.delete(remove)
    },
  }
  running.add(proxy)
  leftovers.add(remove)
  process.off('exit', sweep).on('exit', sweep)
  await proxy.start()
  return proxy
}

/** `rules` go in the `http` block, where both a zone and the limit that uses it may stand. */
export const startNginx = (upstream: string, rules = '') =>
  startProxy(
    'nginx',
    ['-p', './', '-c', 'proxy.conf'],
    (port) => `
    daemon off;
    master_process off;
    pid nginx.pid;
    error_log stderr emerg;
    events { worker_connections 1000; }
    http {
      access_log off;
      ${['client_body', 'proxy', 'fastcgi', 'scgi', 'uwsgi'].map((kind) => `${kind}_temp_path ${kind};`).join(' ')}
      ${rules}
      server {
        listen 127.0.0.1:${port};
        location / { proxy_pass ${upstream}; }
      }
    }\n`,
  )

/** `rules` go in the `listen` section. */
export const startHaproxy = (upstream: string, rules = '') =>
  startProxy(
    'haproxy',
    ['-db', '-f', 'proxy.conf'],
    (port) => `
    global
      maxconn 400
      nbthread 1
    listen proxy
      mode http
      timeout connect 5s
      timeout client 60s
      timeout server 60s
      bind 127.0.0.1:${port}
      ${rules}
      server upstream ${new URL(upstream).host}\n`,
  )

/** nginx's `limit_req`, for each client address. */
export const limitReq = (perSecond: number, burst = 0) =>
  `limit_req_zone $binary_remote_addr zone=z:1m rate=${perSecond}r/s; limit_req zone=z${burst ? ` burst=${burst} nodelay` : ''};`
