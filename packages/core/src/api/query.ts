import { classOf, isRecord } from '../base/values.ts'

/** One value of a query. */
export type QueryValue = string | number | bigint | boolean | Date | null | undefined

/** A date is sent as ISO 8601 and an array as its name repeated. `undefined` and `null` are left out. */
export type Query = URLSearchParams | { readonly [name: string]: QueryValue | readonly QueryValue[] }

/** One `name=value` of a query string. Its `text` is empty if the value is left out. */
export interface Field {
  name: string
  text: string
}

/** Not `instanceof`: under jsdom, and across frames, there is more than one of each class. */
const isDate = (value: unknown): value is Date => Object.prototype.toString.call(value) === '[object Date]'

function toText(value: unknown, name: string): string {
  if (isDate(value) && !Number.isNaN(value.getTime())) return value.toISOString()
  if (['string', 'boolean', 'bigint'].includes(typeof value) || Number.isFinite(value)) return String(value)
  throw new TypeError(`query.${name} must be a string, a finite number, a boolean, a valid date or an array of those`)
}

/** Only a form reads `+` as a space, and every server reads `%20` as one. */
const encode = (name: string, value: string) => new URLSearchParams([[name, value]]).toString().replaceAll('+', '%20')

const toField = (name: string, value: unknown): Field => ({
  name,
  text: value == null ? '' : encode(name, toText(value, name)),
})

/** The fields of what the user gave as `option`. */
export function readQuery(query: unknown, option: string): Field[] {
  if (query == null) return []
  if (classOf(query) === 'URLSearchParams') return [...(query as URLSearchParams)].map((pair) => toField(...pair))
  if (!isRecord(query)) throw new TypeError(`${option} must be a record or URLSearchParams`)
  return Object.entries(query).flatMap(([name, values]) => [values].flat().map((value) => toField(name, value)))
}

/** The fields of a URL, spelt as they are there: a server may not take `%20` and `+`, or `a` and `a=`, as the same. */
export const queryOf = (url: Pick<URL, 'search'>): Field[] =>
  url.search
    .slice(1)
    .split('&')
    .flatMap((text) => [...new URLSearchParams(text).keys()].map((name) => ({ name, text })))

/** The fields of both. Those of `over` take the place of any in `under` that have their name. */
export function overlay(under: Field[], over: Field[]): Field[] {
  const placed = under.flatMap((field) => {
    const replacements = over.filter(({ name }) => name === field.name)
    return replacements.length > 0 ? replacements : field
  })
  return [...new Set([...placed, ...over])]
}
