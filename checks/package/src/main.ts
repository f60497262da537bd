// pnpm check:package            checks the packages as users get them
// pnpm check:package --update   rewrites the snapshots of the public API
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { nodeOf } from '../../runtimes/src/engines.ts'
import { checkNamedTypes, compareSnapshot, updateSnapshot } from './api.ts'
import { compile, installFromGit, installTarballs, runScenario } from './consumer.ts'
import { check, PACKAGES, packageFolder, run } from './run.ts'
import { checkSize, SIZES } from './size.ts'
import { checkTreeShaking } from './tree-shaking.ts'

if (process.argv.includes('--update')) {
  for (const name of PACKAGES) updateSnapshot(name)
  process.exit()
}

for (const size of SIZES) await check(`size of ${size.names}`, () => checkSize(size))
await check('createFetch carries nothing of createApi', checkTreeShaking)
for (const name of PACKAGES) await check(`public API of ${name}`, () => compareSnapshot(name))
for (const name of PACKAGES) await check(`${name} exports the types that it names`, () => checkNamedTypes(name))

const scratch = mkdtempSync(join(tmpdir(), 'belay-package-'))
const tarball = (name: string) => join(scratch, `${name}.tgz`)
for (const name of PACKAGES) {
  await check(`${name} packs, without its tests`, () => {
    run(packageFolder(name), 'pnpm', 'pack', '--out', tarball(name))
    const files = run(scratch, 'tar', '-tzf', tarball(name))
    if (files.includes('.test') || !files.includes('README.md') || !files.includes('LICENSE')) throw new Error(files)
  })
  await check(`publint on ${name}`, () => void run(scratch, 'publint', '--strict', tarball(name)))
  await check(`are-the-types-wrong on ${name}`, () => void run(scratch, 'attw', tarball(name)))
}

const sources = {
  tarballs: (folder: string) => installTarballs(folder, PACKAGES.map(tarball)),
  git: installFromGit,
}
for (const [source, install] of Object.entries(sources)) {
  const folder = join(scratch, source)
  await check(`installs from ${source}`, () => install(folder))
  for (const [version, node] of Object.entries({ 20: nodeOf(20), 24: nodeOf(24) })) {
    for (const file of ['esm.mjs', 'commonjs.cjs']) {
      await check(`from ${source}, ${file} retries and disconnects on Node ${version}`, () =>
        runScenario(folder, node, file),
      )
    }
  }
}
for (const lib of ['esnext,dom', 'esnext']) {
  await check(`a TypeScript consumer compiles with lib ${lib}`, () => compile(join(scratch, 'tarballs'), lib))
}
rmSync(scratch, { recursive: true })
