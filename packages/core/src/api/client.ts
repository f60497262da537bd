import { remembered } from '../base/test-hooks.ts'
import { type Client, clientFor } from '../client/create-fetch.ts'
import { rateLimitLayer } from '../middleware/rate-limit.ts'
import { bearerLayer, signInLayer } from './authorize.ts'
import { idempotencyKeyLayer } from './idempotency-key.ts'
import type { ApiSettings } from './options.ts'
import { followRedirects } from './redirects.ts'
import { Tokens } from './tokens.ts'

/** The client beneath an API. The calls of its sign-in go without a token, whatever they ask for. */
export function apiClient({ token, idempotencyKey, trustedOrigins, client: settings }: ApiSettings): Client['send'] {
  const common = {
    aboveRetry: idempotencyKey ? idempotencyKeyLayer : undefined,
    overFetch: followRedirects(trustedOrigins),
  }
  if (!token) return clientFor(settings, common).send
  const tokens = remembered(() => new Tokens(token, settings.timeout))
  const client = clientFor(settings, {
    ...common,
    aboveLimits: signInLayer(tokens),
    belowLimits: bearerLayer(tokens, trustedOrigins),
  })
  // A call whose token ran out in a queue holds a place, or the probe, while it waits for the next. So the sign-in shares
  // no limit with the calls. It may still meet the quota, and then waits in a queue of its own.
  const rateLimit = settings.rateLimit && rateLimitLayer(true)
  const signInClient = clientFor({ ...settings, rateLimit, concurrency: undefined, circuitBreaker: undefined }, common)

  return (input, init, prepare) => (tokens().isSignIn(init?.signal) ? signInClient : client).send(input, init, prepare)
}
