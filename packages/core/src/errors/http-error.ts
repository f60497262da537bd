import { branded } from './brand.ts'

/**
 * The final status was 400 or more. It has no `status` or `headers` of its own, because Express would pass those on to
 * your own client. After earlier attempts, its `cause` is a `RetryError`.
 */
export class HttpError extends branded('HttpError', Error) {
  /** The response. Its body can be read whole, and need not be. */
  declare readonly response: Response
  /** The body, parsed if it is JSON and else as text. `undefined` if it is empty, over 64 KiB, or took over a second. */
  declare readonly data: unknown

  constructor(message: string, options: ErrorOptions & { response: Response; data?: unknown }) {
    super(message, options)
    // Not enumerable: a logger would print the body, the response's full URL and its cookies.
    Object.defineProperties(this, { response: { value: options.response }, data: { value: options.data } })
  }
}
