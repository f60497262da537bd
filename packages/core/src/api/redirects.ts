import { fieldsOf, noop } from '../base/values.ts'
import type { Fetch, Middleware } from '../call/types.ts'
import { redactMessage } from '../errors/redact.ts'
import { type Arguments, headersOf, SAFE_METHODS, settingsOf } from '../request/arguments.ts'
import { isStream } from '../request/body.ts'
import { isRequest, readRequest } from '../request/read-request.ts'
import { labelOf, originOf, parseUrl } from '../request/url.ts'
import { cancelBody } from '../response/response.ts'
import { isFetchFailure } from '../verdict/network.ts'
import { headerReader } from '../verdict/status.ts'
import { badRedirect, type Hop, isHarmless, nextHop, shown } from './redirect-hop.ts'

// Prevents a redirect from taking an API key to another origin, or from making a lost write look like a success.

const MAX_REDIRECTS = 20
const REDIRECTS = [301, 302, 303, 307, 308]

const locationOf = (response: Response | undefined) =>
  response && REDIRECTS.includes(response.status) ? headerReader(response.headers)('location') : undefined

/** A browser hides redirects from a script, just as it keeps one from setting cookies. */
const isInBrowser = () =>
  typeof Request === 'function' &&
  !new Request('https://localhost', { headers: { cookie: 'a=b' } }).headers?.has('cookie')

function markRedirected(response: Response): Response {
  function clone(this: Response) {
    return markRedirected(Object.getPrototypeOf(this).clone.call(this))
  }
  const hasOwnClone = Object.hasOwn(response, 'clone') || !response.clone
  const marks = {
    redirected: { value: true, configurable: true },
    ...(!hasOwnClone && { clone: { value: clone, configurable: true } }),
  }
  return Object.isExtensible(response) ? Object.defineProperties(response, marks) : response
}

/** The platform's error, which names no URL, with the place. `cause.code` still works. */
function failureAt(hop: Hop, error: unknown): unknown {
  if (!isFetchFailure(error)) return error
  const { message, cause = error } = fieldsOf(error)
  return new TypeError(`${redactMessage(String(message))}, after a redirect to ${shown(hop.url)}`, { cause })
}

/** `spare` is a copy of a `Request` whose body has been sent. */
async function bodyFor(hop: Hop, { init }: Arguments, spare: Request | undefined): Promise<BodyInit | null> {
  if (!hop.hasBody) return null
  if (spare) return spare.arrayBuffer()
  return init.body ?? null
}

async function follow(
  fetch: Fetch,
  call: Arguments,
  first: Response,
  spare: Request | undefined,
  trustedOrigins: readonly string[],
) {
  const { init, request } = call
  const trusted = [originOf(call), ...trustedOrigins]
  const settings = settingsOf(request)
  const method = init.method ?? request?.method ?? 'GET'
  let hop: Hop = {
    url: parseUrl(call.url) as URL,
    method,
    headers: headersOf(call),
    hasBody: Boolean(spare) || init.body != null,
  }
  let response = first
  let body: BodyInit | null | undefined
  for (let count = 1, location = locationOf(first); location !== undefined; count++, location = locationOf(response)) {
    cancelBody(response)
    const isStreamLost = hop.hasBody && isStream(init.body) && response.status !== 303
    hop = nextHop(hop, response.status, location, trusted)
    if (isStreamLost)
      throw badRedirect('BAD_REDIRECT', `a streamed body was redirected to ${shown(hop.url)}, and is sent only once`)
    if (count > MAX_REDIRECTS)
      throw badRedirect('TOO_MANY_REDIRECTS', `${labelOf(call)} was redirected too often, last to ${shown(hop.url)}`)
    body = hop.hasBody && body ? body : await bodyFor(hop, call, spare)
    try {
      response = await fetch(hop.url.href, {
        ...settings,
        ...init,
        method: hop.method,
        headers: hop.headers,
        body,
        redirect: 'manual',
      })
    } catch (error) {
      throw failureAt(hop, error)
    }
  }
  return markRedirected(response)
}

/** Only the platform can check `integrity`, so it does the following, unless that would give a header away. */
function modeForIntegrity(call: Arguments): RequestRedirect {
  const isSafe = [...headersOf(call).keys()].every((name) => name === 'authorization' || isHarmless(name))
  return isSafe && SAFE_METHODS.includes(call.method) ? 'follow' : 'error'
}

/** Follows redirects in the platform's place, where the platform allows that. */
export const followRedirects =
  (trustedOrigins: readonly string[]): Middleware =>
  (fetch) => {
    if (isInBrowser()) return fetch
    return async function redirects(input, init = {}) {
      const request = isRequest(input) ? input : undefined
      if ((init.redirect ?? request?.redirect ?? 'follow') !== 'follow') return fetch(input, init)
      if (init.integrity ?? request?.integrity)
        return fetch(input, { ...init, redirect: modeForIntegrity(readRequest(input, init)) })
      const spare = request?.body && init.body == null && !request.bodyUsed ? request.clone() : undefined
      try {
        const response = await fetch(input, { ...init, redirect: 'manual' })
        if (locationOf(response) === undefined) return response
        return await follow(fetch, readRequest(input, init), response, spare, trustedOrigins)
      } finally {
        spare?.body?.cancel().catch(noop)
      }
    }
  }
