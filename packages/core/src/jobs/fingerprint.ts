import type { Hash } from 'node:crypto'
import { builtinModule } from '../base/builtin-module.ts'
import { classOf } from '../base/values.ts'
import type { Arguments } from '../request/arguments.ts'
import { isStream, sizeOf } from '../request/body.ts'
import { parseUrl } from '../request/url.ts'

function createHash(): Hash {
  const crypto = builtinModule<typeof import('node:crypto')>('node:crypto')
  if (!crypto) throw new TypeError('A job needs node:crypto, which this runtime does not have')
  return crypto.createHash('sha256')
}

/** 128 bits, in hex. */
export const digest = (...parts: unknown[]): string =>
  createHash().update(JSON.stringify(parts)).digest('hex').slice(0, 32)

async function addBody(hash: Hash, body: unknown): Promise<void> {
  const kind = classOf(body)
  if (ArrayBuffer.isView(body)) hash.update(new Uint8Array(body.buffer, body.byteOffset, body.byteLength))
  else if (kind === 'ArrayBuffer') hash.update(new Uint8Array(body as ArrayBuffer))
  else if (kind === 'Blob' || kind === 'File') await addStream(hash, (body as Blob).stream())
  else if (kind === 'FormData') {
    // Not its bytes, whose boundary is random.
    for (const [name, part] of body as FormData) await addBody(hash.update(JSON.stringify([name, sizeOf(part)])), part)
  } else if (!isStream(body)) hash.update(String(body ?? ''))
}

async function addStream(hash: Hash, stream: ReadableStream<Uint8Array> | null): Promise<void> {
  for await (const chunk of stream ?? []) hash.update(chunk)
}

/** A hash of a request's method, URL and body. A stream in `init` can be read only once, so it is left out. */
export async function fingerprintOfRequest({ method, url, init, request }: Arguments): Promise<string> {
  const hash = createHash().update(JSON.stringify([method, url]))
  if (init.body != null || !request?.body) await addBody(hash, init.body)
  else {
    const copy = request.clone()
    const isForm = copy.headers.get('content-type')?.startsWith('multipart/form-data')
    await (isForm ? addBody(hash, await copy.formData()) : addStream(hash, copy.body))
  }
  return hash.digest('hex')
}

/** The same for requests that differ only in their ids, query or body, or in the name by which they call the API. */
export const routeHash = (call: Arguments): string =>
  digest(call.method, parseUrl(call.url)?.pathname.replace(/[^/]*\d[^/]*/g, '*'))

/** In the shape of a UUID, which some APIs insist on. */
export const asUuid = (hex: string): string => hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12})$/, '$1-$2-4$3-8$4-$5')
