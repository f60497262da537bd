// An empty project outside the checkout, which gets the packages as a user would.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { nodeOf } from '../../runtimes/src/engines.ts'
import { PACKAGES, ROOT, run } from './run.ts'

const FRAMEWORKS = [
  'express@5',
  'fastify@5',
  'hono@5',
  '@hono/node-server@2',
  '@opentelemetry/api@1',
  'bullmq@6',
  'ioredis@6',
]
const FOR_TYPES = ['@types/express@5', '@types/node@24', 'zod@4']

function create(folder: string): void {
  mkdirSync(folder)
  cpSync(join(import.meta.dirname, '../consumer'), folder, { recursive: true })
  cpSync(join(folder, 'types.mts'), join(folder, 'types.cts'))
  writeFileSync(join(folder, 'package.json'), '{ "private": true }')
}

export function installTarballs(folder: string, tarballs: string[]): void {
  create(folder)
  run(folder, 'npm', 'install', ...tarballs, ...FRAMEWORKS, ...FOR_TYPES)
}

/** Installs the last commit, not the working tree. It does so on Node 20, where the build must find a newer one. */
export function installFromGit(folder: string): void {
  create(folder)
  const commit = run(ROOT, 'git', 'rev-parse', 'HEAD').trim()
  const source = (name: string) => `git+${pathToFileURL(ROOT)}#${commit}&path:/packages/${name}`
  const allowed = PACKAGES.map((name) => `@belay/${name}@${source(name)}`)
  writeFileSync(join(folder, 'pnpm-workspace.yaml'), JSON.stringify({ onlyBuiltDependencies: allowed }))
  const path = [dirname(nodeOf(20)), process.env.PATH].join(delimiter)
  run(folder, 'env', `PATH=${path}`, 'pnpm', 'add', ...PACKAGES.map(source), ...FRAMEWORKS)
}

export function runScenario(folder: string, node: string, file: string): void {
  if (run(folder, node, file).trim() !== 'done') throw new Error(`${file} ended before its checks did`)
}

export function compile(folder: string, lib: string): void {
  // Hono's own declarations need the DOM library, so without it only their use is checked.
  const libraries = lib.includes('dom') ? [] : ['--skipLibCheck']
  const options = ['--noEmit', '--strict', '--module', 'nodenext', '--types', 'node', '--lib', lib, ...libraries]
  run(folder, 'tsc', ...options, 'types.mts', 'types.cts')
}
