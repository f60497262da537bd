import { classOf, fieldsOf, isRecord } from '../base/values.ts'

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

/** The content type that `body` brings along. That of a `FormData` holds its boundary, so nothing may replace it. */
function ownTypeOf(body: unknown): 'required' | 'preferred' | undefined {
  const kind = classOf(body)
  if (kind === 'FormData') return 'required'
  return kind === 'URLSearchParams' || ((kind === 'Blob' || kind === 'File') && fieldsOf(body).type)
    ? 'preferred'
    : undefined
}

/** What is sent with `body`: the API's headers, with the call's in their place. */
export function mergeHeaders(
  api: HeaderMap | undefined,
  call: HeaderMap | undefined,
  body: unknown,
): Record<string, string> {
  const merged: Record<string, string> = {}
  for (const headers of [api, call]) {
    for (const [name, value] of headers ?? []) {
      if (value === undefined) delete merged[name]
      else merged[name] = value
    }
  }
  const ownType = ownTypeOf(body)
  if (ownType === 'required' || (ownType && !call?.has('content-type'))) delete merged['content-type']
  return merged
}
