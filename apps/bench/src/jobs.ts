// The same job for each entrant: so many calls, 8 at a time, with every option at its default.
import { setMaxListeners } from 'node:events'
import { batch, createApi } from '@belay/core'
import { range, runJob } from '@belay/testkit'
import ky from 'ky'
import { Agent, RetryAgent, fetch as undiciFetch } from 'undici'
import type { Row } from './result.ts'
import { read } from './storm-clients.ts'

/** The default of `batch`. */
export const AT_ONCE = 8

export type Method = 'GET' | 'POST'

export interface Job {
  calls: number
  method?: Method
  /** Each call adds its index to this. */
  route?: string
  /** Ends a job that would take too long. It is no deadline, so no client can plan for it. */
  signal: AbortSignal
}

export interface Outcome {
  succeeded: number
  time: number
}

/** One client, which may run several jobs. */
type Client = (job: Job) => Promise<Outcome>

function belay(baseUrl: string): Client {
  const api = createApi({ baseUrl })
  return async ({ calls, method = 'GET', route = '/items', signal }) => {
    const start = performance.now()
    const call = (id: number) =>
      method === 'GET' ? api.get(`${route}/${id}`) : api.post(`${route}/${id}`, { json: { id } })
    const { succeeded } = await batch(range(calls), call, { signal })
    return { succeeded: succeeded.length, time: performance.now() - start }
  }
}

type Send = (
  url: string,
  init: { method: Method; body: string | null; signal: AbortSignal },
) => Parameters<typeof read>[0]

const peer =
  (baseUrl: string, send: Send): Client =>
  ({ calls, method = 'GET', route = '/items', signal }) => {
    setMaxListeners(0, signal)
    const call = (id: number) =>
      read(send(`${baseUrl}${route}/${id}`, { method, body: method === 'GET' ? null : JSON.stringify({ id }), signal }))
    return runJob(
      calls,
      range(AT_ONCE).map(() => call),
    )
  }

export const clients = {
  ky: (baseUrl: string) => peer(baseUrl, ky),
  "undici's retry"(baseUrl: string) {
    const dispatcher = new RetryAgent(new Agent())
    return peer(baseUrl, (url, init) => undiciFetch(url, { ...init, dispatcher }))
  },
  Belay: belay,
}

export type Entrant = keyof typeof clients
export const ENTRANTS = Object.keys(clients) as Entrant[]

/** A row for one entrant. Only Belay's keeps its target. */
export const rowOf = (storm: string, entrant: Entrant, value: string, target: NonNullable<Row['target']>): Row => ({
  label: `${storm}: ${entrant}`,
  value,
  ...(entrant === 'Belay' && { target }),
})
