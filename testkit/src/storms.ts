// Upstreams in trouble, on loopback, and the kinds of load that meet them.
import { createServer } from 'node:http'
import { type Dialect, dialects, type Meter, meters } from './quotas.ts'
import { listen } from './server.ts'
import { pause, range } from './waiting.ts'

interface QuotaOptions {
  /** Requests in each window: by default, a second. */
  limit: number
  meter?: Meter
  dialect?: Dialect
}

/** An API that answers 429 past its quota. Each answer takes 10 ms. */
export async function serveQuota({ limit, meter = meters.fixedWindow(1000), dialect = dialects.silent }: QuotaOptions) {
  const counts = { accepted: 0, refused: 0 }
  const server = createServer((_, res) => {
    const now = Date.now()
    const standing = meter(now, limit)
    counts[standing.allowed ? 'accepted' : 'refused']++
    res.writeHead(standing.allowed ? 200 : 429, dialect(standing, now))
    setTimeout(() => res.end('{}'), 10)
  })
  return { ...(await listen(server)), counts }
}

/** An origin with so many `workers`. Other requests wait in order, and are worked on even if their clients leave. */
export function serveWorkers(workers: number, cost: (path: string) => number, { headersFirst = false } = {}) {
  const backlog: (() => void)[] = []
  let busy = 0
  function work() {
    if (busy < workers && server.listening) backlog.shift()?.()
  }
  const server = createServer(({ url = '' }, res) => {
    if (headersFirst) res.flushHeaders()
    backlog.push(async () => {
      busy++
      await pause(cost(url))
      busy--
      res.end('{}')
      work()
    })
    work()
  })
  return listen(server)
}

/** Makes a call and reads its body. It rejects unless that is a success. */
export type Caller = (index: number) => Promise<unknown>

const succeeds = (call: Promise<unknown>) =>
  call.then(
    () => true,
    () => false,
  )

/** Makes so many `calls`, with each worker starting its next when its last has ended. */
export async function runJob(calls: number, workers: Caller[]) {
  const start = performance.now()
  const indexes = range(calls).values()
  let succeeded = 0
  await Promise.all(
    workers.map(async (call) => {
      for (const index of indexes) if (await succeeds(call(index))) succeeded++
    }),
  )
  return { succeeded, time: performance.now() - start }
}

/** Makes `rate` calls a second for `duration`, whatever becomes of them. `inTime` succeeded before that was over. */
export async function runTraffic(rate: number, duration: number, call: Caller) {
  const start = performance.now()
  const elapsed = () => performance.now() - start
  const pending: Promise<void>[] = []
  const counts = { succeeded: 0, inTime: 0 }
  async function make(index: number) {
    if (!(await succeeds(call(index)))) return
    counts.succeeded++
    if (elapsed() <= duration) counts.inTime++
  }
  while (elapsed() < duration) {
    while (pending.length < (elapsed() * rate) / 1000) pending.push(make(pending.length))
    await pause(4)
  }
  await Promise.all(pending)
  return { calls: pending.length, ...counts }
}
