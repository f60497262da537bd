// A Next.js app outside the checkout, which gets the built packages as a user would.
import { spawn } from 'node:child_process'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { refusing, until } from '@belay/testkit'
import { packageFolder, run } from '../../package/src/run.ts'

process.env.NEXT_TELEMETRY_DISABLED = '1'

const NEXT = 'node_modules/next/dist/bin/next'

export function buildProject(folder: string): void {
  cpSync(join(import.meta.dirname, '../project'), folder, { recursive: true })
  const pack = (name: string) => run(folder, 'npm', 'pack', '--silent', '--ignore-scripts', packageFolder(name)).trim()
  run(folder, 'npm', 'install', '--no-audit', `./${pack('core')}`, `./${pack('web')}`)
  run(folder, process.execPath, NEXT, 'build')
}

export async function startProject(folder: string) {
  const url = await refusing()
  const args = [NEXT, 'start', '--hostname', '127.0.0.1', '--port', new URL(url).port]
  const child = spawn(process.execPath, args, { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'] })
  const server = { url, errors: '', stop: () => child.kill('SIGKILL') }
  child.stderr.setEncoding('utf8').on('data', (text) => {
    server.errors += text
  })
  await until(() => child.exitCode !== null || fetch(url).catch(() => false), 60_000)
  return server
}
