import { startCommand } from '@belay/testkit'
import type { Place, RunnerName } from './runners.ts'

export type Write = 'plain POSTs' | '`idempotencyKey: true`' | 'PUTs' | 'keys by hand'

/** What one process is to do. */
export interface Orders {
  runner: RunnerName
  place: Place
  url: string
  write: Write
  ids: number[]
}

// So that a measure that fails leaves no process behind.
const alive = new Set<() => void>()
process.on('exit', () => {
  for (const kill of alive) kill()
})

/** Starts a process on a job. It prints each id as it starts on it. */
export function startWriter(orders: Orders) {
  const writer = startCommand(new URL('processes/writer.ts', import.meta.url), [JSON.stringify(orders)])
  const kill = () => void writer.child.kill('SIGKILL')
  alive.add(kill)
  const exit = writer.exit.then((code) => {
    alive.delete(kill)
    if (code) throw new Error(`A process of ${orders.runner} failed: ${writer.output.slice(-2000)}`)
  })
  return { kill, exit, started: () => writer.output.split('\n').filter(Boolean).map(Number) }
}
