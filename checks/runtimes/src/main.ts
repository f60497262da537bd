// pnpm check:runtimes [name]   runs the suites on each runtime, or on those whose name contains the text
import { closeAll, refusing } from '@belay/testkit'
import { engine, installEngines, nodeOf } from './engines.ts'
import { adapterIn, coreIn, coreInChromium, inWorkerd, type Result } from './hosts.ts'
import { serveTroubles } from './troubles.ts'
import { scriptedUpstream } from './upstream.ts'

installEngines()
const target = { upstream: (await scriptedUpstream()).url, refusing: await refusing(), troubles: await serveTroubles() }
const bun = [engine('bun'), '--no-install']
const deno = [
  engine('deno'),
  'run',
  '--no-lock',
  '--node-modules-dir=manual',
  '--allow-read',
  '--allow-env',
  '--allow-net=127.0.0.1',
]

const runs: Record<string, () => Promise<Result[]>> = {
  'Node 20, core': () => coreIn([nodeOf(20)], target),
  'Node 24, core': () => coreIn([nodeOf(24)], target),
  'Node 26, core': () => coreIn([nodeOf(26)], target),
  'Bun, core': () => coreIn(bun, target),
  'Deno, core': () => coreIn(deno, target),
  'workerd, core': () => inWorkerd('core', target),
  'Chromium, core': () => coreInChromium(target),
}
for (const adapter of ['hono', 'web'] as const) {
  for (const major of [20, 24, 26])
    runs[`Node ${major}, ${adapter}`] = () => adapterIn(adapter, 'Node', [nodeOf(major)], target)
  runs[`Bun, ${adapter}`] = () => adapterIn(adapter, 'Bun', bun, target)
  runs[`Deno, ${adapter}`] = () => adapterIn(adapter, 'Deno', deno, target)
  runs[`workerd, ${adapter}`] = () => inWorkerd(adapter, target)
}

for (const [where, run] of Object.entries(runs)) {
  if (!where.includes(process.argv[2] ?? '')) continue
  for (const { name, error, skipped } of await run().catch((error): Result[] => [
    { name: 'it runs and ends', error },
  ])) {
    const why = error ?? skipped
    console.log(`${error ? 'FAIL' : skipped ? 'skip' : 'ok  '} ${where}: ${name}${why ? ` (${why})` : ''}`)
    if (error) process.exitCode = 1
  }
}
await closeAll()
