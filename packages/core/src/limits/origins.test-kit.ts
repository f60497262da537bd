// Runs real clients and batches against simulated origins, on fake timers.
import { range, seeded, track } from '@belay/testkit'
import { vi } from 'vitest'
import { type ApiOptions, batch, createApi } from '../index.ts'

export interface Arrival {
  path: string
  method: string
  /** Since the start. */
  time: number
  /** Requests that are being answered. */
  load: number
}

/** A status, a response, or an error to throw. A success takes the origin's latency, and anything else 2 ms. */
export type Behaviour = (arrival: Arrival) => number | Response | Error

export const REFUSED = new TypeError('fetch failed', {
  cause: Object.assign(new Error('refused'), { code: 'ECONNREFUSED', address: '127.0.0.1', port: 1 }),
})

export function simulatedOrigin(behaviour: Behaviour, { latency = 5, seed = 1 } = {}) {
  const random = seeded(seed)
  vi.useFakeTimers()
  vi.spyOn(Math, 'random').mockImplementation(random)
  const start = Date.now()
  const arrivals: (Arrival & { status: number })[] = []
  let load = 0
  async function fetch(url: string, { method = 'GET' }: RequestInit) {
    const arrival = { path: new URL(url).pathname, method, time: Date.now() - start, load }
    const given = behaviour(arrival)
    const answer = typeof given === 'number' ? new Response(null, { status: given }) : given
    const status = answer instanceof Response ? answer.status : 0
    arrivals.push({ ...arrival, status })
    if (status === 200) load++
    await new Promise((done) => setTimeout(done, status === 200 ? latency * (0.5 + random()) : 2))
    if (status === 200) load--
    return answer instanceof Response ? answer : Promise.reject(answer)
  }
  const api = (options?: Partial<ApiOptions>) => createApi({ baseUrl: 'http://127.0.0.1:1', fetch, ...options })
  return { arrivals, api, fetch, elapsed: () => Date.now() - start }
}

/** Moves the clock until `work` has settled. */
export async function finish<T>(work: Promise<T>): Promise<T> {
  const state = track(work)
  for (let turns = 0; !state.settled; turns++) {
    if (turns > 500_000) throw new Error('It never ended')
    await vi.advanceTimersToNextTimerAsync()
  }
  return work
}

/** A batch of `items` calls to one route. */
export function runBatch(origin: ReturnType<typeof simulatedOrigin>, items: number, method: 'get' | 'post' = 'get') {
  const api = origin.api()
  return batch(range(items), (id) => api[method](`/items/${id}`))
}

/** A limiter as nginx has it: a bucket that leaks at `perSecond`. */
export function leakyBucket(perSecond: number, burst: number): (time: number) => boolean {
  let excess = -Infinity
  let last = 0
  return (time) => {
    const next = Math.max(0, excess - ((time - last) * perSecond) / 1000 + 1)
    if (next > burst + 1e-9) return false
    excess = next
    last = time
    return true
  }
}

/** A limiter as HAProxy has it: the last period fades out over this one, and refusals count too. */
export function fadingCounter(limit: number, period: number): (time: number) => boolean {
  const counts: number[] = []
  return (time) => {
    const index = Math.floor(time / period)
    counts[index] = (counts[index] ?? 0) + 1
    return counts[index] + (counts[index - 1] ?? 0) * (1 - (time % period) / period) <= limit
  }
}
