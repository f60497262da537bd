// node scripts/node.mjs      links a Node that is new enough for the workspace's tools at node_modules/.bin/node
// node scripts/node.mjs 20   prints the path of a Node 20
//
// It takes the machine's own, else conda-forge's, else the copy on npm. It must itself run on Node 20.
import { spawnSync } from 'node:child_process'
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const MODULES = join(import.meta.dirname, '../node_modules')
/** Belay needs 20.16, and the build needs 24.11. */
const OLDEST_MINOR = { 20: 16, 24: 11 }

/** Whether `node` runs, and is a usable release of a major that is `wanted`. */
function fits(node, wanted) {
  const { stdout } = spawnSync(node, ['--print', 'process.versions.node'], { encoding: 'utf8' })
  if (!stdout) return false
  const [major, minor] = stdout.split('.').map(Number)
  return wanted(major) && minor >= (OLDEST_MINOR[major] ?? 0)
}

function fromMachine(wanted) {
  const folders = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'))
  return folders.map((folder) => join(folder, 'node')).find((node) => fits(node, wanted))
}

function fromCondaForge(major, folder) {
  const options = ['--yes', '--quiet', '--override-channels', '--channel', 'conda-forge', '--prefix', folder]
  spawnSync('micromamba', ['create', ...options, `nodejs=${major}`], { stdio: ['ignore', 2, 2] })
}

function fromNpm(major, folder) {
  console.warn(`No Node ${major} from this machine or micromamba: using npm's "node" package, a third party's copy.`)
  const manifest = { private: true, dependencies: { node: String(major) }, allowScripts: { node: true } }
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest))
  spawnSync('npm', ['install', '--no-audit', '--loglevel=error'], { cwd: folder, stdio: ['ignore', 2, 2] })
}

function download(major) {
  const folder = join(MODULES, `.node/${major}`)
  const candidates = [join(folder, 'bin/node'), join(folder, 'node_modules/node/bin/node')]
  const downloaded = () => candidates.find((node) => fits(node, (found) => found === major))
  for (const install of [fromCondaForge, fromNpm]) {
    if (downloaded()) break
    rmSync(folder, { recursive: true, force: true })
    install(major, folder)
  }
  const node = downloaded()
  if (!node) throw new Error(`Node ${major} could not be downloaded. Install it, put it on the PATH, and try again.`)
  return node
}

if (process.argv[2]) {
  const major = Number(process.argv[2])
  console.log(fromMachine((found) => found === major) ?? download(major))
} else if (process.platform !== 'win32') {
  const node = fromMachine((found) => found === 24 || found >= 26) ?? download(24)
  const link = join(MODULES, '.bin/node')
  rmSync(link, { force: true })
  symlinkSync(node, link)
}
