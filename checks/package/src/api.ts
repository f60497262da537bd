import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { packageFolder, ROOT } from './run.ts'

/** A package's declarations, without comments or the hashes in file names. */
function declarationsOf(name: string): string {
  const dist = join(packageFolder(name), 'dist')
  const printer = ts.createPrinter({ removeComments: true })
  const print = (file: string) =>
    `// ${file}\n${printer.printFile(ts.createSourceFile(file, readFileSync(join(dist, file), 'utf8'), ts.ScriptTarget.Latest))}`
  const files = readdirSync(dist).filter((file) => file.endsWith('.d.ts'))
  return files
    .sort()
    .map(print)
    .join('\n')
    .replace(/-[\w-]{8}(\.d\.ts|\.js)/g, '$1')
}

/** These only compute a type from others, and `_base` is the compiler's name for what a class extends. */
const HELPER = /^(Optional|OptionsFor|ItemOf)$|_base$/

/** Fails if an export names a type of the package's own that cannot be imported from it. */
export function checkNamedTypes(name: string): void {
  const dist = join(packageFolder(name), 'dist')
  const entries = readdirSync(dist).filter((file) => /^\w+\.d\.ts$/.test(file))
  const program = ts.createProgram(
    entries.map((file) => join(dist, file)),
    { module: ts.ModuleKind.NodeNext },
  )
  const checker = program.getTypeChecker()
  const resolve = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const modules = entries.flatMap(
    (file) => checker.getSymbolAtLocation(program.getSourceFile(join(dist, file)) as ts.Node) ?? [],
  )
  const exported = new Set(modules.flatMap((module) => checker.getExportsOfModule(module).map(resolve)))
  const hidden = new Set<string>()

  function visit(node: ts.Node): void {
    const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)
    const symbol = found && resolve(found)
    const isOwn = ({ parent }: ts.Declaration) => ts.isSourceFile(parent) && parent.fileName.startsWith(dist)
    if (symbol && !exported.has(symbol) && symbol.declarations?.some(isOwn) && !HELPER.test(symbol.name))
      hidden.add(symbol.name)
    ts.forEachChild(node, visit)
  }
  for (const symbol of exported) symbol.declarations?.forEach(visit)
  if (exported.size === 0 || hidden.size > 0) throw new Error(`It does not export ${[...hidden].join(', ')}`)
}

const snapshotOf = (name: string) => join(ROOT, 'api', `${name}.api.txt`)

export const updateSnapshot = (name: string) => writeFileSync(snapshotOf(name), declarationsOf(name))

export function compareSnapshot(name: string): void {
  if (readFileSync(snapshotOf(name), 'utf8') === declarationsOf(name)) return
  throw new Error('The public API has changed. If that is meant, and breaks nobody, run: pnpm check:package --update')
}
