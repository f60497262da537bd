// Each client with a timeout, two retries and a caller's signal, in the cheapest set-up that keeps all three.
import { Agent } from 'node:http'
import { createApi, createFetch, type Fetch } from '@belay/core'
import axios from 'axios'
import axiosRetry from 'axios-retry'
import { ExponentialBackoff, handleAll, retry, TimeoutStrategy, timeout, wrap } from 'cockatiel'
import fetchRetry from 'fetch-retry'
import got from 'got'
import ky from 'ky'
import { createFetch as createOfetch } from 'ofetch'

export type Client = (url: string, signal: AbortSignal) => Promise<unknown>

const TOTAL = 30_000
const ATTEMPT = 10_000

export const REFERENCE = 'hand-written'
export const BELAY = 'Belay'
export const DROPS_TIMEOUT = 'ofetch (drops its timeout)'

async function byHand<T>(signal: AbortSignal, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController()
  const abort = () => controller.abort(signal.reason)
  const timer = setTimeout(abort, TOTAL)
  signal.addEventListener('abort', abort)
  try {
    return await work(controller.signal)
  } finally {
    clearTimeout(timer)
    signal.removeEventListener('abort', abort)
  }
}

/** The clients that can be given a fetch. Each reads the body as text. */
function fetchClients(fetch: Fetch): Record<string, Client> {
  const text = async (url: string, signal: AbortSignal) => (await fetch(url, { signal })).text()
  const belay = createFetch({ fetch, timeout: TOTAL, attemptTimeout: ATTEMPT })
  const retrying = fetchRetry(fetch, { retries: 2, retryOn: [503] })
  const policy = wrap(
    retry(handleAll, { maxAttempts: 2, backoff: new ExponentialBackoff() }),
    timeout(ATTEMPT, { strategy: TimeoutStrategy.Aggressive, abortOnReturn: false }),
  )
  const kyClient = ky.create({ fetch, timeout: ATTEMPT, totalTimeout: TOTAL, retry: 2 })
  const ofetch = createOfetch({ fetch, defaults: { timeout: ATTEMPT, retry: 2 } })
  return {
    [REFERENCE]: (url, parent) => byHand(parent, (signal) => text(url, signal)),
    [BELAY]: async (url, signal) => (await belay(url, { signal })).text(),
    // It has no timeout of its own, and this one is cheaper than `AbortSignal.timeout`.
    'fetch-retry': (url, parent) => byHand(parent, async (signal) => (await retrying(url, { signal })).text()),
    cockatiel: (url, parent) => policy.execute(({ signal }) => text(url, signal), parent),
    ky: (url, signal) => kyClient(url, { signal }).text(),
    [DROPS_TIMEOUT]: (url, signal) => ofetch(url, { signal, responseType: 'text' }),
  }
}

/** The shortcuts for JSON. Each is given a base URL, and gives the user's name. */
function jsonClients(baseUrl: string): Record<string, Client> {
  type User = { name: string }
  const api = createApi({ baseUrl, timeout: TOTAL, attemptTimeout: ATTEMPT })
  const kyClient = ky.create({ prefix: baseUrl, timeout: ATTEMPT, totalTimeout: TOTAL, retry: 2 })
  const ofetch = createOfetch({ defaults: { baseURL: baseUrl, timeout: ATTEMPT, retry: 2 } })
  const json = async (signal: AbortSignal) => (await fetch(`${baseUrl}/user`, { signal })).json() as Promise<User>
  return {
    [REFERENCE]: async (_, parent) => (await byHand(parent, json)).name,
    [BELAY]: async (_, signal) => (await api.get<User>('/user', { signal })).name,
    ky: async (_, signal) => (await kyClient.get('user', { signal }).json<User>()).name,
    [DROPS_TIMEOUT]: async (_, signal) => (await ofetch<User>('/user', { signal })).name,
  }
}

/** The clients that use `node:http`. */
function httpClients(): Record<string, Client> {
  const agent = new Agent({ keepAlive: true })
  const axiosClient = axios.create({ timeout: ATTEMPT, responseType: 'text', httpAgent: agent, proxy: false })
  axiosRetry(axiosClient, { retries: 2 })
  const gotClient = got.extend({ timeout: { request: ATTEMPT }, retry: { limit: 2 }, agent: { http: agent } })
  return {
    'axios + axios-retry': async (url, signal) => (await axiosClient.get(url, { signal })).data,
    got: (url, signal) => gotClient(url, { signal }).text(),
  }
}

export type Kind = 'loopback' | 'stub' | 'json'

const stub = async () => new Response('{"id":1,"name":"Ada","roles":["admin"]}')

export function clientsFor(kind: Kind, url: string): Record<string, Client> {
  if (kind === 'json') return jsonClients(url)
  return kind === 'stub' ? fetchClients(stub) : { ...fetchClients(fetch), ...httpClients() }
}
