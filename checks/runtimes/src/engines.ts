import { execFileSync, spawnSync } from 'node:child_process'
import { join } from 'node:path'

export const ENGINES = join(import.meta.dirname, '../engines')

export const engine = (name: string) => join(ENGINES, 'node_modules/.bin', name)

/** The path of a Node of that major version, which is downloaded if the machine has none. */
export function nodeOf(major: number): string {
  const script = join(import.meta.dirname, '../../../scripts/node.mjs')
  return execFileSync(process.execPath, [script, String(major)], { encoding: 'utf8' }).trim()
}

export function installEngines(): void {
  if (spawnSync('npm', ['ls'], { cwd: ENGINES }).status === 0) return
  execFileSync('npm', ['install', '--no-package-lock'], { cwd: ENGINES, stdio: 'inherit' })
}

export function findChromium(): string {
  const path = process.env.CHROMIUM ?? `${spawnSync('which', ['chromium', 'chromium-browser']).stdout}`.split('\n')[0]
  if (!path) throw new Error('Chromium was not found: install it, or set CHROMIUM to its path')
  return path
}
