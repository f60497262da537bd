import { isNodeStream } from '../base/node-stream.ts'
import { classOf, fieldsOf, isObject } from '../base/values.ts'

/** The class for a copy of `value`. A subclass may take other arguments, but another library's fetch knows only its own class. */
export const classForCopy = <Class extends new () => object>(value: object, platform: Class): Class =>
  value instanceof platform ? platform : (value.constructor as Class)

/** A copy of a body that the caller could change after the call. */
export function snapshotBody(body: BodyInit): BodyInit {
  if (ArrayBuffer.isView(body)) {
    const isBytes = classOf(body) === 'Uint8Array'
    // A Node Buffer's own `slice` shares memory. This one copies, and keeps the class.
    return Uint8Array.prototype.slice.call(
      isBytes ? body : new Uint8Array(body.buffer, body.byteOffset, body.byteLength),
    )
  }
  switch (classOf(body)) {
    case 'ArrayBuffer':
      return (body as ArrayBuffer).slice(0)
    case 'URLSearchParams':
      return new (classForCopy(body as object, URLSearchParams))(body as URLSearchParams)
    case 'FormData':
      return Symbol.iterator in (body as object) ? copyForm(body as FormData) : body
    default:
      return body
  }
}

function copyForm(form: FormData): FormData {
  const copy = new (classForCopy(form, FormData))()
  for (const [name, value] of form) copy.append(name, value)
  return copy
}

/** Whether `body` is a web stream or an async iterable. An old Node stream is neither. */
export const isReadable = (body: unknown): boolean =>
  'getReader' in fieldsOf(body) || Symbol.asyncIterator in fieldsOf(body)

/** Whether a body can be read only once: a stream of any kind, or an async iterable. */
export const isStream = (body: unknown): boolean => isReadable(body) || isNodeStream(body)

/** Roughly how many bytes a body has, where that is known beforehand. */
export function sizeOf(body: unknown): number {
  if (typeof body === 'string') return body.length
  if (!isObject(body)) return 0
  if (classOf(body) === 'URLSearchParams') return String(body).length
  if (classOf(body) === 'FormData')
    return [...(body as unknown as FormData)].reduce((sum, [, part]) => sum + sizeOf(part), 0)
  return Number(body.byteLength ?? body.size ?? 0)
}
