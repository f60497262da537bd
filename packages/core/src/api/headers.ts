import { fieldsOf, isRecord } from '../base/values.ts'

/** Headers in any form that fetch takes. In a record, `undefined` removes a header that the API has. */
export type ApiHeaders = NonNullable<RequestInit['headers']> | Readonly<Record<string, string | undefined>>

/** By lower-case name. `undefined` stands for a header that is removed. */
export type HeaderMap = Map<string, string | undefined>

const isPairs = (value: unknown): value is Iterable<[string, unknown]> => Symbol.iterator in fieldsOf(value)

export function readHeaders(given: unknown, option: string): HeaderMap {
  if (!isPairs(given) && !isRecord(given)) throw new TypeError(`${option} must be a record, a list of pairs or Headers`)
  const pairs = isPairs(given) ? given : Object.entries(given)
  const headers = new Headers()
  const removed: HeaderMap = new Map()
  for (const [name, value] of pairs) {
    try {
      if (value == null) removed.set(name.toLowerCase(), undefined)
      else headers.append(name, value as string)
    } catch {
      // The platform's own error quotes the value, which may be a secret.
      throw new TypeError(`${option} has a bad name or value at ${JSON.stringify(name)}`)
    }
  }
  return new Map([...removed, ...headers])
}

/** What is sent: the API's headers, with the call's in their place. */
export function mergeHeaders(api: HeaderMap | undefined, call: HeaderMap | undefined): Record<string, string> {
  const merged = [...new Map([...(api ?? []), ...(call ?? [])])]
  return Object.fromEntries(merged.filter((pair): pair is [string, string] => pair[1] !== undefined))
}
