import { fieldsOf } from '../base/values.ts'
import { DECIMAL, epochTime } from './retry-after.ts'

/** One of the quotas that a response describes. What its headers leave out, or garble, is `undefined`. */
export interface Quota {
  /** How much is left. */
  remaining: number | undefined
  /** Milliseconds until it is whole again. */
  reset: number | undefined
  /** How much it holds when whole. */
  limit: number | undefined
  /** False if it counts something else, such as tokens or bytes. */
  countsRequests: boolean
  /** True if it refills steadily until the reset, rather than all at once. */
  refills: boolean
}

const DURATION_PART = /(\d+(?:\.\d+)?)(ms|[smh])/g
const MILLISECONDS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 }

/** Parameters may follow a count, as in `76;w=21600`. */
function parseCount(value: string | null | undefined): number | undefined {
  const count = value?.split(/[;,]/)[0] ?? ''
  return DECIMAL.test(count) ? Math.floor(Number(count)) : undefined
}

/** A header's name does not give its unit, so a reset is read by its shape. `now` is the origin's time. */
function parseReset(value: string | null | undefined, now: number): number | undefined {
  if (!value) return undefined
  let reset = Number.NaN
  if (DECIMAL.test(value)) {
    const instant = epochTime(Number(value))
    reset = instant === undefined ? Number(value) * 1000 : instant - now
  } else if (/^\d{4}-.+(Z|[+-]\d\d:\d\d)$/i.test(value)) {
    reset = Date.parse(value) - now
  } else if (value.replace(DURATION_PART, '') === '') {
    reset = 0
    for (const [, amount, unit = ''] of value.matchAll(DURATION_PART))
      reset += Number(amount) * (MILLISECONDS[unit] ?? 0)
  }
  return Number.isNaN(reset) ? undefined : Math.max(0, reset)
}

const parameter = (item: string | undefined, names: string) =>
  item?.match(new RegExp(`(?:^|[;,]) *(?:${names})="?([^;," ]+)`))?.[1]

/** The members of a structured list by name. A quoted name may hold a comma. */
function members(list: string | null): Map<string | undefined, string | undefined> {
  const matches = list?.matchAll(/(?:"((?:\\.|[^"\\])*)"|([^\s;,"]+))(;[^,]*)/g) ?? []
  return new Map(Array.from(matches, ([, quoted, bare, parameters]) => [quoted ?? bare, parameters]))
}

/** The IETF's `RateLimit` field: a list of quotas since draft 08, and a single one in draft 07. */
function readField(field: string, headers: Headers, now: number): Quota[] {
  const policies = members(headers.get('ratelimit-policy'))
  const items = members(field)
  if (items.size === 0) items.set(undefined, field)
  return Array.from(items, ([name, item]) => ({
    remaining: parseCount(parameter(item, 'r|a|remaining')),
    reset: parseReset(parameter(item, 't|w|reset'), now),
    limit: parseCount(parameter(item, 'limit') ?? parameter(policies.get(name), 'q')),
    countsRequests: /^requests?$/.test(parameter(policies.get(name), 'qu') ?? 'requests'),
    refills: false,
  }))
}

/** Every quota that the headers describe. A cached response describes none, since its counts are old. */
export function readQuotas(headers: Headers): Quota[] {
  // A mock's headers may be anything.
  if (!(Symbol.iterator in fieldsOf(headers))) return []
  const names: string[] = []
  for (const [name] of headers) if (name.includes('limit')) names.push(name)
  if (names.length === 0 || Number(headers.get('age')) > 0) return []
  const now = Date.parse(headers.get('date') ?? '') || Date.now()
  const quotas = new Map<string, Quota>()
  for (const name of names) {
    // The headers of one quota differ in a single word.
    const [, prefix, suffix = ''] = name.match(/^(.*rate-?limit.*-)(?:remaining|reset-after|reset)(-.*)?$/) ?? []
    if (!prefix) continue
    const get = (word: string) => headers.get(prefix + word + suffix)
    quotas.set(prefix + suffix, {
      remaining: parseCount(get('remaining')),
      reset: parseReset(get('reset-after') ?? get('reset'), now),
      limit: parseCount(get('limit')),
      countsRequests: !name.includes('tokens'),
      // The APIs that name the unit, OpenAI's and Anthropic's, use token buckets.
      refills: /requests|tokens/.test(name),
    })
  }
  const field = headers.get('ratelimit')
  return [...quotas.values(), ...(field ? readField(field, headers, now) : [])]
}

/**
 * Milliseconds until the reset that a refusal's headers name: the last one, if several quotas are spent.
 * A quota with something left is not what refused the call, and a reset in the past says nothing.
 */
export function quotaResetOf(quotas: Quota[]): number | undefined {
  const resets = quotas.map(({ remaining = 0, reset = 0 }) => (remaining === 0 ? reset : 0))
  return Math.max(0, ...resets) || undefined
}

/** What tells a response's quotas from the origin's others: the name that it gives them, or else their sizes. */
export function quotaNameOf(headers: Headers, quotas: Quota[]): string | undefined {
  if (quotas.length === 0) return undefined
  const named = headers.get('x-ratelimit-resource') ?? headers.get('x-ratelimit-bucket')
  const name =
    named ?? ([...members(headers.get('ratelimit')).keys()].join() || quotas.map(({ limit }) => limit).join(''))
  return name.slice(0, 200) || undefined
}
