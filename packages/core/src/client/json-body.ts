// From a good response to the value that `fetchJson` gives.

import { cancelReader, readChunks, sizeOfChunks } from '../base/chunks.ts'
import { BodyError, type SchemaIssue } from '../errors/body-error.ts'
import type { Arguments } from '../request/arguments.ts'
import { labelOf, labelOfAnswer } from '../request/url.ts'
import { decode } from '../response/decode.ts'
import { openBody, readerOf } from '../response/response.ts'
import { headerReader } from '../verdict/status.ts'

/** What a schema makes of a value. */
export type SchemaResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] }

/** The part of Standard Schema that is used. Zod, Valibot and ArkType schemas fit it. */
export interface Schema<T> {
  readonly '~standard': { readonly validate: (value: unknown) => SchemaResult<T> | Promise<SchemaResult<T>> }
}

/** Turns a body's text into a value, as `JSON.parse` does. */
export type Parse = (text: string) => unknown

export async function readJson(call: Arguments, response: Response, maxBytes: number, parse: Parse): Promise<unknown> {
  // A Belay client has read it inside the attempt, and a hook may have used it since.
  const prefetched = readerOf(response)?.prefetched
  const reader = prefetched ? readerOf(response) : openBody(response)
  let text: string
  if (reader) {
    const chunks = prefetched ?? (await readChunks(reader, maxBytes))
    if (sizeOfChunks(chunks) > maxBytes) {
      cancelReader(reader)
      throw tooLarge(call, maxBytes)
    }
    text = decode(chunks, response)
  } else if (typeof response.text === 'function') {
    text = await response.text()
    if (text.length > maxBytes) throw tooLarge(call, maxBytes)
  } else {
    // A mock may have only the method that its author expected.
    return response.json?.()
  }
  try {
    return text.trim() ? parse(text) : undefined
  } catch (error) {
    throw notJson(call, response, error)
  }
}

const tooLarge = (call: Arguments, maxBytes: number) =>
  new BodyError(`${labelOf(call)} sent more than maxBytes (${maxBytes})`, { code: 'BODY_TOO_LARGE' })

function notJson(call: Arguments, response: Response, error: unknown): BodyError {
  const type = /^[\w.+-]{1,40}\/[\w.+-]{1,80}/.exec(headerReader(response.headers)('content-type') ?? '')?.[0]
  const message = `${labelOfAnswer(call, response)} answered ${response.status} with ${type ?? 'no content type'}, which is not JSON`
  // A parser's own message quotes the body.
  const place = /\bposition \d+/.exec(String(error))?.[0]
  const cause =
    error instanceof SyntaxError ? new SyntaxError(place ? `Not valid JSON at ${place}` : 'Not valid JSON') : error
  return new BodyError(message, { code: 'INVALID_JSON', cause })
}

export async function validate<T>(
  call: Pick<Arguments, 'method' | 'url'>,
  response: Response,
  value: unknown,
  schema: Schema<T>,
): Promise<T> {
  const result = await schema['~standard'].validate(value)
  if (!result.issues) return result.value
  // A schema's own messages may quote the data, so they stay in `issues`.
  const path = result.issues[0]?.path?.map((part) => String(typeof part === 'object' ? part.key : part)).join('.')
  const message = `${labelOfAnswer(call, response)} sent data that does not match the schema${path ? ` at ${JSON.stringify(path)}` : ''}`
  throw new BodyError(message, { code: 'INVALID_DATA', issues: result.issues })
}
