import { clientFor } from '../client/create-fetch.ts'
import { outsideUse } from '../client/use.ts'
import { rateLimitLayer } from '../middleware/rate-limit.ts'
import { type AuthorizeInit, authorizing } from './authorize.ts'
import type { ApiSettings } from './options.ts'
import { Tokens } from './tokens.ts'

type Client = (input: string | URL | Request, init?: AuthorizeInit) => Promise<Response>

/** The fetch beneath an API. It adds the token, if there is one, to every call but those of the sign-in. */
export function apiClient({ base, token, client: options }: ApiSettings): Client {
  if (!token) return clientFor(options)
  // A sign-in begins inside `use`. What it leaves running, such as a timer, must go through `use` like any other call.
  const tokens: Tokens = new Tokens((context) => outsideUse(settings, () => token(context)))
  const settings = { ...options, use: [authorizing(tokens, base.origin), ...(options.use ?? [])] }
  const client = clientFor(settings)
  // The calls that wait for a token hold the places, and the probe, that the sign-in would wait for. So it shares no
  // limit with them. It may still meet the quota, and then waits in a queue of its own.
  const rateLimit = options.rateLimit && rateLimitLayer(true)
  const signInClient = clientFor({ ...options, rateLimit, concurrency: undefined, circuitBreaker: undefined })

  return (input, init) => (tokens.isSignIn(init?.signal) ? signInClient : client)(input, init)
}
