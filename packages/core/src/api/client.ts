import type { Fetch } from '../call/types.ts'
import { clientFor } from '../client/create-fetch.ts'
import { rateLimitLayer } from '../middleware/rate-limit.ts'
import { bearerLayer, signInLayer } from './authorize.ts'
import type { ApiSettings } from './options.ts'
import { Tokens } from './tokens.ts'

/** The fetch beneath an API. It adds the token, if there is one, to every call but those of the sign-in. */
export function apiClient({ token, client: settings }: ApiSettings): Fetch {
  if (!token) return clientFor(settings)
  const tokens = new Tokens(token, settings.timeout)
  const client = clientFor(settings, { aboveLimits: signInLayer(tokens), belowLimits: bearerLayer(tokens) })
  // A call whose token ran out in a queue holds a place, or the probe, while it waits for the next. So the sign-in shares
  // no limit with the calls. It may still meet the quota, and then waits in a queue of its own.
  const rateLimit = settings.rateLimit && rateLimitLayer(true)
  const signInClient = clientFor({ ...settings, rateLimit, concurrency: undefined, circuitBreaker: undefined })

  return (input, init) => (tokens.isSignIn(init?.signal) ? signInClient : client)(input, init)
}
