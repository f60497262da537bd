// How each runtime is made to run the suites.
import { type ChildProcess, execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { refusing, until } from '@belay/testkit'
import { build } from 'esbuild'
import { ENGINES, engine, findChromium } from './engines.ts'

export interface Result {
  name: string
  error?: string
  skipped?: string
}
export interface Target {
  upstream: string
  refusing: string
  troubles: Record<string, string>
}

type Adapter = 'hono' | 'web'

const SUITE = join(import.meta.dirname, '../suite')
const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }

async function bundle(file: string, format: 'esm' | 'iife') {
  const { outputFiles } = await build({
    entryPoints: [join(SUITE, file)],
    bundle: true,
    format,
    globalName: 'suite',
    write: false,
  })
  return outputFiles[0]?.text ?? ''
}

export async function coreIn([command = '', ...args]: string[], target: Target): Promise<Result[]> {
  const options = { cwd: SUITE, env, timeout: 120_000 }
  const { stdout } = await promisify(execFile)(command, [...args, 'run-core.js', JSON.stringify(target)], options)
  return [...JSON.parse(stdout), { name: 'an unread response does not hold the process open' }]
}

/** Starts a server on a free port, gives `use` its URL, and stops it. */
async function serving(
  start: (port: string) => string[],
  use: (url: string, child: ChildProcess) => Promise<Result[]>,
): Promise<Result[]> {
  const url = await refusing()
  const [command = '', ...args] = start(new URL(url).port)
  // In a group of its own, since the command may be a script that starts the real one.
  const child = spawn(command, args, {
    cwd: SUITE,
    env,
    detached: true,
    stdio: ['ignore', 'ignore', process.env.VERBOSE ? 'inherit' : 'ignore'],
  })
  try {
    await until(() => fetch(`${url}/state/0`).catch(() => false), 30_000)
    return await use(url, child)
  } finally {
    if (child.pid && child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGKILL')
  }
}

async function adapterAt(adapter: Adapter, runtime: string, url: string, { upstream }: Target): Promise<Result[]> {
  const { runAdapter } = await import(join(SUITE, 'adapters.js'))
  return runAdapter(adapter, runtime, url, upstream)
}

/** Sends SIGTERM in the middle of a streamed response. */
async function shutDown(url: string, child: ChildProcess): Promise<Result> {
  const name = 'SIGTERM lets a request finish, and the process ends by itself'
  const response = await fetch(`${url}/stream?ticks=10`)
  const exit = once(child, 'exit', { signal: AbortSignal.timeout(8000) })
  child.kill('SIGTERM')
  const outcome = await Promise.all([response.text(), exit]).then(String, String)
  return outcome === '..........,0,' ? { name } : { name, error: outcome }
}

export const adapterIn = (adapter: Adapter, runtime: string, command: string[], target: Target) =>
  serving(
    (port) => [...command, 'serve.js', adapter, port],
    async (url, child) => [...(await adapterAt(adapter, runtime, url, target)), await shutDown(url, child)],
  )

const workerdConfig = (suite: string, port: string) => `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "2026-01-01",
      compatibilityFlags = ["nodejs_compat", "enable_request_signal"],
      bindings = [(name = "SUITE", text = "${suite}")],
      globalOutbound = "loopback")),
    (name = "loopback", network = (allow = ["127.0.0.0/8"]))],
  sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")]);`

export async function inWorkerd(suite: 'core' | Adapter, target: Target): Promise<Result[]> {
  const folder = mkdtempSync(join(tmpdir(), 'belay-workerd-'))
  writeFileSync(join(folder, 'worker.js'), await bundle('worker.js', 'esm'))
  const start = (port: string) => {
    writeFileSync(join(folder, 'config.capnp'), workerdConfig(suite, port))
    return [engine('workerd'), 'serve', '--verbose', join(folder, 'config.capnp')]
  }
  const core = async (url: string) =>
    (await fetch(`${url}/core`, { method: 'POST', body: JSON.stringify(target) })).json()
  return serving(start, (url) => (suite === 'core' ? core(url) : adapterAt(suite, 'workerd', url, target))).finally(
    () => rmSync(folder, { recursive: true }),
  )
}

export async function coreInChromium(target: Target): Promise<Result[]> {
  const { chromium } = createRequire(join(ENGINES, 'package.json'))('playwright-core')
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-quic', '--disable-gpu'] })
  try {
    const page = await browser.newPage()
    const uncaught: Result[] = []
    page.on('pageerror', (error: Error) => uncaught.push({ name: 'nothing goes uncaught', error: `${error}` }))
    await page.goto(target.upstream)
    await page.addScriptTag({ content: await bundle('core.js', 'iife') })
    return [...(await page.evaluate(`suite.runCore(${JSON.stringify(target)})`)), ...uncaught]
  } finally {
    await browser.close()
  }
}
