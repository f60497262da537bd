import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

export const ROOT = join(import.meta.dirname, '../../..')
export const PACKAGES = ['core', 'bullmq', 'express', 'fastify', 'hono', 'jobs', 'otel', 'testing', 'web']

export const packageFolder = (name: string) => join(ROOT, 'packages', name)

/** Runs a command to its end, and gives what it printed. Throws that, if it fails. */
export function run(cwd: string, command: string, ...args: string[]): string {
  // A consumer must not inherit this workspace's settings, which pnpm passes to its scripts.
  const inherited = /^npm_(package|lifecycle|config_(workspace|verify|dir|frozen))/
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)))
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8', timeout: 900_000 })
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed\n${error ?? ''}${stdout}${stderr}`)
  return stdout
}

/** Prints one line for a check, in the form that `.ci/run` counts. */
export async function check(name: string, task: () => unknown): Promise<void> {
  try {
    const note = await task()
    console.log(`ok   ${name}${typeof note === 'string' && note ? `: ${note}` : ''}`)
  } catch (error) {
    console.log(`FAIL ${name}\n${(error as Error).message.replace(/^/gm, '     ')}`)
    process.exitCode = 1
  }
}
