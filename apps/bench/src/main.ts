// pnpm bench [measure ...]           prints the figures and their targets
// pnpm bench --write [measure ...]   also rewrites those figures in the docs, without the targets
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { chart } from './chart.ts'
import { startChild } from './child.ts'
import { splice, toMarkdown, withTargets } from './report.ts'
import type { Section } from './result.ts'

const MEASURES = [
  'loopback',
  'stub',
  'json',
  'download',
  'routes',
  'parent',
  'batches',
  'pages',
  'hedging',
  'outage',
  'chain',
  'quota',
  'deploy',
  'limiters',
  'fleet',
  'overload',
  'resume',
  'kills',
  'workers',
  'journal',
  'million',
  'explore',
]

const { values, positionals } = parseArgs({ allowPositionals: true, options: { write: { type: 'boolean' } } })
if (positionals.some((name) => !MEASURES.includes(name))) {
  console.error(`Give any of: ${MEASURES.join(', ')}`)
  process.exit(2)
}

const page = new URL('../../../docs/performance.md', import.meta.url)

function write(name: string, section: Section): void {
  const machine = `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}, ${process.platform}.\n`
  writeFileSync(page, splice(splice(readFileSync(page, 'utf8'), name, toMarkdown(section)), 'machine', machine))
  if (name === 'loopback') writeFileSync(new URL('performance.svg', page), chart([section]))
}

for (const name of positionals.length ? positionals : MEASURES) {
  const file = ['loopback', 'stub', 'json'].includes(name) ? 'per-call' : name
  using child = await startChild<Section>('measure.ts', file, name)
  console.log(withTargets(child.message))
  if (!values.write) continue
  if (child.message.rows.some((row) => row.skipped)) console.log(`The figures of ${name} were left as they are.\n`)
  else write(name, child.message)
}
