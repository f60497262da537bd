// pnpm check:consumers [name]   runs each check, or those whose name contains the text
import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { check, packageFolder, ROOT, run } from '../../package/src/run.ts'

// Outside the checkout, since test runners treat a linked package as the project's own source.
const project = mkdtempSync(join(tmpdir(), 'belay-consumer-'))
const bin = (name: string) => join(project, 'node_modules/.bin', name)
const jest =
  (environment: string, file = 'runners/jest.test.cjs') =>
  () =>
    run(project, process.execPath, '--experimental-vm-modules', bin('jest'), '--env', environment, file)
const vitest = (environment: string, files: string) => () =>
  run(project, bin('vitest'), 'run', '--environment', environment, files)

const checks = {
  'under jest': jest('node'),
  'under jest with jsdom, which has no fetch': jest('jsdom'),
  "under jest with jsdom and Node's fetch": jest('jest-fixed-jsdom'),
  'under vitest': vitest('node', 'vitest.test.js'),
  'under vitest with jsdom': vitest('jsdom', 'vitest.test.js'),
  'explore under jest': jest('node', 'explore.jest.test.cjs'),
  'explore under node:test': () => run(project, process.execPath, '--test', 'runners/explore.node.js'),
  "installed beneath OpenAI's, Stripe's and GitHub's SDKs, and ky": vitest('node', 'sdks/'),
  "with TypeScript's strictest options": () => run(project, bin('tsc'), '--project', 'types'),
}

await check('a consumer installs the packages', () => {
  cpSync(join(import.meta.dirname, '../project'), project, { recursive: true })
  cpSync(join(ROOT, 'testkit/src'), join(project, 'testkit'), { recursive: true })
  const tarballs = ['core', 'express', 'testing'].map((name) => {
    const tarball = join(project, `${name}.tgz`)
    run(packageFolder(name), 'pnpm', 'pack', '--out', tarball)
    return tarball
  })
  run(project, 'npm', 'install', '--ignore-scripts', ...tarballs)
})
for (const [name, task] of Object.entries(checks)) {
  if (name.includes(process.argv[2] ?? '')) await check(name, () => void task())
}
rmSync(project, { recursive: true })
