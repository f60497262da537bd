// pnpm bench [measure ...]   prints the figures
// pnpm bench --write         runs them all, and rewrites the figures and the chart in the docs
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { chart } from './chart.ts'
import { startChild } from './child.ts'
import { splice, toMarkdown } from './report.ts'
import type { Section } from './result.ts'

const MEASURES = [
  'loopback',
  'stub',
  'download',
  'routes',
  'parent',
  'batches',
  'pages',
  'hedging',
  'outage',
  'chain',
  'quota',
  'overload',
  'resume',
]

const { values, positionals } = parseArgs({ allowPositionals: true, options: { write: { type: 'boolean' } } })
if (positionals.some((name) => !MEASURES.includes(name)) || (values.write && positionals.length)) {
  console.error(`Give --write alone, or any of: ${MEASURES.join(', ')}`)
  process.exit(2)
}

const sections: Section[] = []
for (const name of positionals.length ? positionals : MEASURES) {
  const file = name === 'loopback' || name === 'stub' ? 'per-call' : name
  using child = await startChild<Section>('measure.ts', file, name)
  sections.push(child.message)
  console.log(toMarkdown(child.message))
}

if (values.write) {
  const page = new URL('../../../docs/performance.md', import.meta.url)
  const machine = `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}, ${process.platform}.\n`
  writeFileSync(page, splice(readFileSync(page, 'utf8'), [machine, ...sections.map(toMarkdown)].join('\n')))
  writeFileSync(new URL('performance.svg', page), chart(sections))
}
