import type { Arguments } from './arguments.ts'
import { isStream } from './body.ts'

/** The same as `findMistake`, but a bare path is no mistake: it is for a middleware to complete. */
export const mistakeIn = (call: Arguments) => (call.url.startsWith('/') ? undefined : findMistake(call))

/** The `TypeError` with which fetch would refuse these arguments before sending anything, if it would. */
export function findMistake({ url, method, init, request }: Arguments): TypeError | undefined {
  // The real body may be spent by now, and only its kind matters.
  let body = init.body ?? (request?.body ? '' : undefined)
  if (body !== undefined) body = isStream(body) ? new ReadableStream() : ''
  try {
    new Request(url, { ...init, method, body, signal: null })
    return undefined
  } catch (error) {
    return (error as Error).name === 'TypeError' ? (error as TypeError) : undefined
  }
}
