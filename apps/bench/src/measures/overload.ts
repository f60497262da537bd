import { runTraffic, serveWorkers } from '@belay/testkit'
import type { Row, Section } from '../result.ts'
import { belay, type Download, peers } from '../storm-clients.ts'

const TIMEOUT = 1000
const DURATION = 8000
const WORKERS = 8
const COST = 40
/** Requests a second. */
const CAPACITY = (WORKERS * 1000) / COST

const percent = (share: number) => `${(share * 100).toFixed(1)}%`
const adaptive = () => belay({ timeout: TIMEOUT, concurrency: true })

async function measure(client: Download, rate: number, workers: number, cost: (index: number) => number) {
  const origin = await serveWorkers(workers, (path) => cost(Number(path.slice(1))))
  const traffic = await runTraffic(rate, DURATION, (index) => client(`${origin.url}/${index}`))
  await origin.close()
  return traffic
}

async function overloaded(label: string, client: Download, times: number, least?: number): Promise<Row> {
  const { inTime } = await measure(client, times * CAPACITY, WORKERS, () => COST)
  const useful = inTime / ((CAPACITY * DURATION) / 1000)
  const row = { label: `${times} × its capacity: ${label}`, value: `${percent(useful)} of its capacity is useful` }
  return least ? { ...row, target: { text: `at least ${least * 100}%`, met: useful >= least } } : row
}

async function healthy(): Promise<Row> {
  const { calls, succeeded } = await measure(adaptive(), 400, Infinity, (index) => (index % 5 ? 5 : 600))
  return {
    label: 'A healthy origin, with routes of 5 and 600 ms: `concurrency: true`',
    value: `${percent(succeeded / calls)} succeed`,
    target: { text: 'at least 99%', met: succeeded / calls >= 0.99 },
  }
}

export async function overload(): Promise<Section> {
  const others = {
    ...peers(TIMEOUT),
    Belay: belay({ timeout: TIMEOUT }),
    '`circuitBreaker: true`': belay({ timeout: TIMEOUT, circuitBreaker: true }),
  }
  const rows: Row[] = []
  for (const [label, client] of Object.entries(others)) rows.push(await overloaded(label, client, 2))
  for (const times of [2, 4]) rows.push(await overloaded('`concurrency: true`', adaptive(), times, 0.9))
  rows.push(await healthy())
  return { title: `Calls with a 1 s timeout arrive for 8 s at an origin that serves ${CAPACITY} a second`, rows }
}
