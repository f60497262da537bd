// pnpm soak [--seconds 60] [--seed 1]
import { createServer } from 'node:http'
import { parseArgs } from 'node:util'
import { type ClientOptions, createFetch, dedupe, drain, type Fetch } from '@belay/core'
import { closeAll, collectGarbage, listen, listenersOn, pause, seeded, until } from '@belay/testkit'
import { getRequestListener } from '@hono/node-server'
import { createApp as expressApp } from 'express-service'
import { createApp as honoApp } from 'hono-service'
import { randomBatches } from './batches.ts'
import { randomClients } from './clients.ts'
import { flappingUpstream } from './flapping.ts'
import { countTimers } from './timers.ts'
import { hostileUpstream } from './upstream.ts'

const MOST_REQUESTS = 200_000
/** Caches go on growing a little after the warm-up. */
const HEAP_SLACK = 4e6

const { values } = parseArgs({
  options: { seconds: { type: 'string', default: '60' }, seed: { type: 'string', default: '1' } },
})
const seconds = Number(values.seconds)
if (!(seconds > 0 && seconds <= 600)) throw new RangeError('--seconds must be above 0 and at most 600')

let [unhandled, calls, pending] = [0, 0, 0]
process.on('unhandledRejection', (error) => console.error(`Unhandled rejection ${++unhandled}:`, error))

const timers = countTimers()
const random = seeded(values.seed)
const upstream = await hostileUpstream(random, MOST_REQUESTS)
const shutdown = new AbortController().signal
// A long timeout and a parent signal, so that a call which is never released shows as a timer and a listener.
const shared: ClientOptions = {
  timeout: 600_000,
  attemptTimeout: 150,
  idleTimeout: 100,
  signal: shutdown,
  retry: { delay: 20 },
  hedge: true,
  circuitBreaker: { cooldown: 100, failureRatio: 0.8 },
}
const given = createFetch({ ...shared, concurrency: 100, rateLimit: { limit: 50, interval: 100 } })
// The upstream refuses at random, so a single quota would be paused nearly all the time.
const key = () => Math.floor(random() * 20)
const learning = createFetch({ ...shared, concurrency: true, rateLimit: { key }, use: [dedupe()] })
const fetch: Fetch = (input, init) => {
  calls++
  pending++
  const client = calls % 2 ? given : learning
  return client(input, init).finally(() => pending--)
}
const config = {
  upstream: upstream.url,
  fetch,
  timeout: 400,
  shutdown: { signal: shutdown, stopping: shutdown },
  log() {},
}
const services = [
  await listen(createServer(expressApp(config))),
  await listen(createServer(getRequestListener(honoApp(config).fetch))),
]
const clients = randomClients(
  services.map(({ url }) => url),
  random,
  MOST_REQUESTS,
)
const flapping = await flappingUpstream(MOST_REQUESTS)
const batches = randomBatches(flapping.url, shutdown, seeded(`batches ${values.seed}`), MOST_REQUESTS)
const sockets = () => [upstream, flapping, ...services].reduce((sum, server) => sum + server.sockets.size, 0)

/** An ordinary collection keeps what V8 has cached and compiled, which grows for as long as the process warms up. */
async function liveHeap(): Promise<number> {
  await collectGarbage()
  globalThis.gc?.({ type: 'major', execution: 'sync', flavor: 'last-resort' })
  return collectGarbage()
}

/** Counted before any collection, so that nothing owes its release to the collector. */
async function atRest(ms: number) {
  await Promise.all([clients.run(ms), batches.run(ms)])
  await drain({ timeout: 5000 })
  await until(() => !pending && !sockets()).catch(() => {})
  // An aborted request keeps a timer for up to 5 s.
  await pause(5500)
  return {
    pending,
    pendingInBatches: batches.counts.pending,
    sockets: sockets(),
    listeners: listenersOn(shutdown),
    timers: timers(),
    heap: await liveHeap(),
  }
}

const before = await atRest(Math.max(3000, seconds * 100))
const after = await atRest(seconds * 1000)
await closeAll()

const { outcomes } = clients
const strange = [...outcomes.keys()].filter((outcome) => !/^(20[01]|50[234]|hung up)$/.test(outcome))
const { counts, waits } = batches
function takenOnce(writes: Uint8Array, what: string): [boolean, string] {
  const twice = writes.filter((count) => count > 1).length
  const arrived = writes.filter(Boolean).length
  return [arrived > 0 && !twice, `${twice} of ${arrived} ${what} were taken twice`]
}
const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`
const checks: [boolean, string][] = [
  [
    !strange.length,
    `Requests ended as: ${[...outcomes]
      .sort()
      .map(([how, count]) => `${how} × ${count}`)
      .join(', ')}`,
  ],
  [calls > 0 && !after.pending, `${after.pending} of ${calls} upstream calls have not settled`],
  takenOnce(upstream.writes, 'POSTs'),
  [
    waits.outage > 0 && waits.quota > 0,
    `Batches waited ${waits.outage} times for an outage, and ${waits.quota} for a quota`,
  ],
  [
    counts.succeeded > 0 && !after.pendingInBatches,
    `${after.pendingInBatches} of ${counts.calls} calls in batches have not settled, and ${counts.succeeded} succeeded`,
  ],
  takenOnce(flapping.writes, 'POSTs in batches'),
  [!unhandled, `${unhandled} unhandled rejections`],
  [!after.sockets, `${after.sockets} sockets are open`],
  [!after.listeners, `${after.listeners} listeners are on the shutdown signal`],
  [after.timers <= before.timers, `Timers: ${before.timers} after the warm-up, ${after.timers} at the end`],
  [
    after.heap - before.heap < HEAP_SLACK,
    `Heap: ${megabytes(before.heap)} after the warm-up, ${megabytes(after.heap)} at the end`,
  ],
]
for (const [passed, text] of checks) console.log(`${passed ? 'ok  ' : 'FAIL'} ${text}`)
process.exit(checks.every(([passed]) => passed) ? 0 : 1)
