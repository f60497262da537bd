// Compiles every TypeScript example in the docs against the built packages, and follows every relative link.
import { existsSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { check } from '../../package/src/run.ts'
import { extractExamples, pages, ROOT, readPage } from './examples.ts'

const folder = join(import.meta.dirname, '../.examples/compiled')
rmSync(folder, { recursive: true, force: true })
const examples = new Map(pages().map((page) => [page, extractExamples(readPage(page), folder, page)]))

const program = ts.createProgram([join(import.meta.dirname, '../given.d.ts'), ...[...examples.values()].flat()], {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
})

/** As GitHub makes them from headings. */
const anchorsOf = (page: string) =>
  [...readPage(page).matchAll(/^#+ (.*)/gm)].map(([, heading = '']) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

for (const [page, files] of examples) {
  await check(page, () => {
    const errors = files.flatMap((file) => ts.getPreEmitDiagnostics(program, program.getSourceFile(file)))
    if (errors.length) throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost({})))
    for (const [link, target, anchor] of readPage(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)) {
      const linked = target ? join(dirname(page), target) : page
      const isThere = existsSync(join(ROOT, linked)) && (!anchor || anchorsOf(linked).includes(anchor))
      if (!isThere) throw new Error(`The link ${link.slice(1)} leads nowhere`)
    }
    return `${files.length} examples`
  })
}
