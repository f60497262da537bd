// What people write, which must compile as it stands. It is never run.
import {
  all,
  batch,
  batchStream,
  createApi,
  createFetch,
  detach,
  drain,
  fetchJson,
  install,
  remaining,
  retry,
  scope,
  serial,
  singleFlight,
  sleep,
  withRetry,
  withTimeout,
} from '@belay/core'
import { belay, createShutdown, errorHandler } from '@belay/express'
import ky from 'ky'
import { Octokit } from 'octokit'
import OpenAI from 'openai'
import Stripe from 'stripe'
import * as undici from 'undici'

declare const url: string
declare const init: RequestInit | undefined
/** Settings that are passed on whether or not they were given. */
declare const { ms, count, flag, text }: { ms?: number; count?: number; flag?: boolean; text?: string }
const signal = init?.signal
const task = async () => 1

await sleep(1, { signal: init?.signal })
await withTimeout(task, { timeout: ms, signal })
await withRetry(task, { attempts: count, delay: ms, timeout: ms, attemptTimeout: ms, onRetry: undefined, signal })
await scope(task, { timeout: ms, signal })
await batch([1], task, { concurrency: count, timeout: ms, itemTimeout: ms, retry: flag, key: undefined, signal })
await all([1], task, { retry: { attempts: count }, signal })
batchStream([1], task, { signal })
await serial()(task, { signal })
await singleFlight()('key', task, { signal })
detach(task, { name: text, timeout: ms, onError: undefined })
await drain({ timeout: ms })
remaining(signal)

const options = {
  timeout: ms,
  attemptTimeout: ms,
  idleTimeout: ms,
  retry: { attempts: count, delay: ms, budget: flag },
}
export const client = createFetch({
  ...options,
  signal,
  ambient: flag,
  throwOnError: flag,
  hedge: { delay: ms, attempts: count },
  circuitBreaker: { minimumCalls: count, cooldown: ms },
  concurrency: count,
  rateLimit: flag,
  use: undefined,
  fetch: undefined,
  onEvent: undefined,
})
install({ ...options, signal, match: undefined })
retry(options.retry)(fetch)
await client(url, { belay: options })
await fetch(url, { belay: undefined })
await fetchJson(url, { ...init, fetch: undefined, schema: undefined, maxBytes: count, timeout: ms })
await fetchJson(url, { signal: init?.signal })

export const api = createApi({ ...options, baseUrl: url, headers: { 'x-team': text }, idempotencyKey: flag, signal })
createApi({ baseUrl: url, token: () => ({ token: 't', expiresIn: ms }) })
await api.get('/:id', { params: { id: 1 }, query: { text }, timeout: ms, signal })
api.paginate('/', { items: undefined, next: undefined, signal })

belay({ timeout: ms, signal, cancelOnDisconnect: flag, trustDeadline: flag, fetch: undefined })
errorHandler({ onError: undefined })
createShutdown({ grace: ms, signals: flag })

// Other people's fetch goes beneath Belay, and Belay's beneath their clients.
createFetch({ fetch: undici.fetch })
createApi({ baseUrl: url, fetch: undici.fetch })
globalThis.fetch = client
new OpenAI({ fetch: client })
new Octokit({ request: { fetch: client } })
Stripe.createFetchHttpClient(client)
ky.create({ fetch: api.fetch })
