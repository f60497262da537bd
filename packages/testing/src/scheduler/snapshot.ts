// A task's value as plain data, so that those of two runs can be compared.
import { isDeepStrictEqual } from 'node:util'

const MAX_DEPTH = 12

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null

const byText = (items: unknown[]) => items.map((item) => JSON.stringify(item)).sort()

function toData(value: unknown, above: unknown[]): unknown {
  if (typeof value === 'function' || typeof value === 'symbol') return typeof value
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value !== 'object' || value === null) return value
  if (above.includes(value) || above.length > MAX_DEPTH) return '…'
  const inner = (each: unknown) => toData(each, [...above, value])
  const kind = Object.prototype.toString.call(value).slice(8, -1)
  if (Array.isArray(value)) return Array.from(value, inner)
  // The order of their entries is no part of what they say.
  if (kind === 'Map' || kind === 'Set') return { [kind]: byText(Array.from(value as Iterable<unknown>, inner)) }
  if (kind === 'Date') return Number(value)
  if (kind === 'Error' || kind === 'URL') return String(value)
  if (ArrayBuffer.isView(value) || kind === 'ArrayBuffer') return Buffer.from(value as Uint8Array).toString('base64')
  // The response of supertest or axios leads to its sockets.
  const { status, text, data, request } = value as Record<string, unknown>
  if (typeof status === 'number' && typeof request === 'object') return { status, body: inner(text ?? data) }
  const entries = Object.entries(value)
  const isOpaque = entries.length === 0 && ![null, 'Object'].includes(value.constructor?.name ?? null)
  // Nobody can tell whether two of these are the same, so they never are.
  return isOpaque ? crypto.randomUUID() : Object.fromEntries(entries.map(([key, each]) => [key, inner(each)]))
}

export async function snapshotOf(value: unknown): Promise<unknown> {
  const response = value as Partial<Response> | undefined
  if (typeof response?.clone !== 'function' || typeof response.status !== 'number') return toData(value, [])
  const body = response.bodyUsed || response.body?.locked ? undefined : await response.clone().text().catch(String)
  return { status: response.status, body }
}

/** Whether `value` differs from `usual` in a part that `usual` and `again` agree on. Other parts change anyway. */
export function differs(value: unknown, usual: unknown, again: unknown): boolean {
  if (isDeepStrictEqual(usual, again)) return !isDeepStrictEqual(value, usual)
  if (!isObject(value) || !isObject(usual) || !isObject(again)) return false
  return Object.keys(usual).some((key) => key in again && differs(value[key], usual[key], again[key]))
}
