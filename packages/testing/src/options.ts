import { KINDS } from './findings/detectors.ts'
import type { ExploreOptions, FindingKind } from './types.ts'

const NAMES = ['before', 'check', 'allow', 'only', 'maxRuns']

export function readOptions<T>(task: unknown, options: ExploreOptions<T>) {
  if (typeof task !== 'function') throw new TypeError('explore takes a function: explore(() => work())')
  const [misspelt] = Object.entries(options).find(([name, value]) => value !== undefined && !NAMES.includes(name)) ?? []
  if (misspelt) throw new TypeError(`explore has no option ${misspelt}; it takes ${NAMES.join(', ')}`)
  const { before = () => {}, check = () => {}, allow = [], only, maxRuns = 1000 } = options
  for (const [name, value] of Object.entries({ before, check })) {
    if (typeof value !== 'function') throw new TypeError(`explore.${name} must be a function`)
  }
  if (!Array.isArray(allow) || allow.some((kind) => !KINDS.includes(kind)))
    throw new TypeError(`explore.allow must list some of ${KINDS.join(', ')}`)
  if (only !== undefined && typeof only !== 'string') throw new TypeError("explore.only must be a finding's scenario")
  if (typeof maxRuns !== 'number' || !(maxRuns >= 3))
    throw new RangeError('explore.maxRuns must be a number, 3 or more')
  return { before, check, allow: allow as readonly FindingKind[], only, maxRuns }
}

export type Settings<T> = ReturnType<typeof readOptions<T>>
