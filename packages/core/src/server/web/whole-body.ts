// The Fetch standard has no way to ask whether a body is all there, and reading it to find out costs some servers their
// fast path. So they are asked in their own terms. If those change, the answer is no, and the body is read.
import { noop } from '../../base/values.ts'

let cacheKey: symbol | undefined

/** `@hono/node-server` keeps `[status, body]` under a private symbol, until `response.body` is read. */
function isWholeOnNode(response: Response): boolean {
  cacheKey ??= Object.getOwnPropertySymbols(response).find((key) => key.description === 'cache')
  if (!cacheKey) return false
  const body = Reflect.get(response, cacheKey)?.[1]
  return typeof body === 'string' || body === null || body instanceof Uint8Array || body instanceof Blob
}

interface Bun {
  inspect(value: unknown): string
}

/** Bun takes the content type, and serves ranges, from the string or file behind a response. Only `inspect` shows it. */
function isWholeOnBun(response: Response, bun: Bun): boolean {
  const showsBlob = (each: Response) => /^ {2}(Blob|FileRef|S3Ref) /m.test(bun.inspect(each))
  if (showsBlob(response)) return true
  if (!response.body || response.body.locked || response.bodyUsed) return false
  // Middleware that has touched `body` leaves a stream in its place. A clone has what was behind that.
  const clone = response.clone()
  if (showsBlob(clone)) return true
  clone.body?.cancel().catch(noop)
  return false
}

/** Whether the runtime holds the whole body of `response`, as a string, bytes or a file. */
export function isKnownWhole(response: Response): boolean {
  const { Bun } = globalThis as { Bun?: Bun }
  return isWholeOnNode(response) || (Bun !== undefined && isWholeOnBun(response, Bun))
}
