import { isObject } from '../base/values.ts'
import { isStream } from '../request/body.ts'

// Prevents a body from going out as something other than what was meant, without a word.

const kindOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1)

const BODY_KINDS = /^(Blob|File|FormData|URLSearchParams|(Shared)?ArrayBuffer)$/

/** Refuses what fetch would send as `[object Object]`, or the like. */
export function checkBody(body: unknown): void {
  if (!isObject(body) || ArrayBuffer.isView(body) || isStream(body) || BODY_KINDS.test(kindOf(body))) return
  const hasOwnText = !Array.isArray(body) && typeof body.toString === 'function' && !String(body).startsWith('[object ')
  if (!hasOwnText)
    throw new TypeError(`body must be text, bytes, a stream or a form, not ${kindOf(body)}; did you mean json?`)
}

/** JSON sees only an object's own properties, and these keep their content elsewhere. */
const OPAQUE_KINDS =
  /^(Map|Set|Promise|Blob|File|FormData|URLSearchParams|Headers|ArrayBuffer|ReadableStream|RegExp|Response)$/

function refuseIfLost(key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  const kind = kindOf(value)
  const isLost =
    OPAQUE_KINDS.test(kind) || (!/^(Object|Array|String|Number|Boolean)$/.test(kind) && Object.keys(value).length === 0)
  if (isLost)
    throw new TypeError(`json${key && ` at ${JSON.stringify(key)}`} is a ${kind}, whose content JSON would leave out`)
  return value
}

/** `JSON.stringify`, but it refuses a `Map`, a `FormData` or a promise, whose content would be lost. */
export function stringify(json: unknown): string {
  const text: string | undefined = ArrayBuffer.isView(json) ? undefined : JSON.stringify(json, refuseIfLost)
  if (text === undefined) throw new TypeError(`json must be data, not ${kindOf(json)}; did you mean body?`)
  return text
}
