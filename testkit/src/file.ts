import { type Answer, serve } from './server.ts'

export interface FileOptions {
  /** The connection is closed after this many bytes of each response. Default: never. */
  cutAfter?: number
  /** Default: a strong `ETag`. */
  headers?: Record<string, string>
}

/** Gives `content`, or the range of it that is asked for. */
export const file =
  (content: Buffer, { cutAfter = Infinity, headers = { etag: '"1"' } }: FileOptions = {}): Answer =>
  (res, _, hit) => {
    const { range = '', 'if-range': validator } = hit.headers
    const isCurrent = validator === undefined || validator === (headers.etag ?? headers['last-modified'])
    // The rest of the file, whether or not the client names its last byte.
    const asked = isCurrent ? new RegExp(`^bytes=(\\d+)-(?:${content.length - 1})?$`).exec(range) : null
    const rest = content.subarray(Number(asked?.[1] ?? 0))
    if (asked) res.setHeader('content-range', `bytes ${asked[1]}-${content.length - 1}/${content.length}`)
    res.writeHead(asked ? 206 : 200, { ...headers, 'content-length': rest.length })
    if (rest.length <= cutAfter) res.end(rest)
    // A runtime drops what it has not handed to the reader yet when the connection fails.
    else res.write(rest.subarray(0, cutAfter), () => setTimeout(() => res.socket?.end(), 30))
  }

export const serveFile = (content: Buffer, options?: FileOptions) => serve(file(content, options))
