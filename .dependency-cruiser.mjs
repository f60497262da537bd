// Holds the direction of imports. The order of the core's folders is read from the docs, so that the two cannot differ.
import { readFileSync } from 'node:fs'

const layout = readFileSync('docs/architecture.md', 'utf8').split('## Layout')[1]
const folders = [...layout.matchAll(/^\| `(\w+)`/gm)].map(([, folder]) => folder)
const inCore = (names) => `^packages/core/src/(${names.join('|')})/`

export default {
  forbidden: [
    { name: 'no-cycle', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'folder-not-in-the-docs',
      severity: 'error',
      from: {},
      to: { path: '^packages/core/src/.+/', pathNot: inCore(folders) },
    },
    ...folders.map((folder, index) => ({
      name: `${folder}-imports-only-from-above`,
      severity: 'error',
      from: { path: inCore([folder]) },
      to: { path: '^packages/core/src/', pathNot: inCore(folders.slice(0, index + 1)) },
    })),
  ],
  // An import of a type counts too.
  options: { tsPreCompilationDeps: true, includeOnly: '^packages/\\w+/src/', exclude: '\\.test' },
}
