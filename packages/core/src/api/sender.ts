import { createFetch } from '../client/create-fetch.ts'
import { hasIdempotencyKey } from '../http/call.ts'
import { type AuthorizeInit, authorizing } from './authorize.ts'
import { type HeaderMap, mergeHeaders } from './headers.ts'
import type { ApiSettings } from './options.ts'
import { Tokens } from './tokens.ts'

/** Browsers have no `randomUUID` on a page that is served over plain HTTP. */
const randomKey = () => crypto.randomUUID?.() ?? crypto.getRandomValues(new Uint32Array(4)).join('-')

/** Makes the function that gives each of an API's calls its headers, and the client to send it with. */
export function createSender({ base, headers: defaults, token, idempotencyKey, client: options }: ApiSettings) {
  const tokens = token && new Tokens(token)
  const use = tokens ? [authorizing(tokens, base.origin), ...(options.use ?? [])] : options.use
  const client = createFetch({ ...options, use })
  // The calls that wait for a token hold the slots, and the probe, that the sign-in would wait for.
  const signInClient = createFetch({ ...options, rateLimit: false, concurrency: false, circuitBreaker: false })

  return function senderFor(method: string, own: HeaderMap = new Map(), signal?: AbortSignal | null) {
    const init: AuthorizeInit & { headers: Record<string, string> } = { headers: mergeHeaders(defaults, own) }
    if (idempotencyKey && /^(POST|PATCH)$/i.test(method) && !hasIdempotencyKey({ init, request: undefined })) {
      init.headers['idempotency-key'] = randomKey()
    }
    if (tokens?.isSignIn(signal)) return { fetch: signInClient, init }
    if (tokens && own.has('authorization')) init.skipToken = true
    return { fetch: client, init }
  }
}
