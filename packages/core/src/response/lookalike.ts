/** A response like `original` with another body. `new Response` alone would lose its `url` and refuse some statuses. */
export function lookalike(original: Response, body: ReadableStream | null): Response {
  const { url, type, redirected, status, statusText, ok, headers } = original
  const isAllowed = status >= 200 && status <= 599 && (body === null || ![204, 205, 304].includes(status))
  const copy = new Response(body, { status: isAllowed ? status : 200, headers })
  const base = Object.getPrototypeOf(copy)
  return Object.setPrototypeOf(copy, {
    __proto__: base,
    ...{ url, type, redirected, status, statusText, ok },
    clone(this: Response) {
      return lookalike(this, base.clone.call(this).body)
    },
  })
}
