import { type Listening, runTraffic, serveWorkers } from '@belay/testkit'
import { percent, type Row, type Section } from '../result.ts'
import { belay, type Download, peers } from '../storm-clients.ts'

const TIMEOUT = 1000
const DURATION = 8000
const WORKERS = 8
const COST = 40
/** Requests a second. */
const CAPACITY = (WORKERS * 1000) / COST

const adaptive = () => belay({ timeout: TIMEOUT, concurrency: true })

async function measure(client: Download, rate: number, origin: Listening) {
  const traffic = await runTraffic(rate, DURATION, (index) => client(`${origin.url}/${index}`))
  await origin.close()
  return traffic
}

async function overloaded(
  name: string,
  client: Download,
  { times = 2, least = 0, headersFirst = false } = {},
): Promise<Row> {
  const { inTime } = await measure(client, times * CAPACITY, await serveWorkers(WORKERS, () => COST, { headersFirst }))
  const useful = inTime / ((CAPACITY * DURATION) / 1000)
  const label = `${times} × its capacity${headersFirst ? ', headers before the work' : ''}: ${name}`
  const row = { label, value: `${percent(useful)} of its capacity is useful` }
  return least ? { ...row, target: { text: `at least ${least * 100}%`, met: useful >= least } } : row
}

async function healthy(): Promise<Row> {
  const origin = await serveWorkers(Infinity, (path) => (Number(path.slice(1)) % 5 ? 5 : 600))
  const { calls, succeeded } = await measure(adaptive(), 400, origin)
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
  for (const [label, client] of Object.entries(others)) rows.push(await overloaded(label, client))
  for (const times of [2, 4]) rows.push(await overloaded('`concurrency: true`', adaptive(), { times, least: 0.9 }))
  for (const [label, client] of Object.entries(peers(TIMEOUT))) {
    if (label === 'ky' || label === "undici's retry") rows.push(await overloaded(label, client, { headersFirst: true }))
  }
  for (const concurrency of [true, WORKERS] as const) {
    const client = belay({ timeout: TIMEOUT, concurrency })
    rows.push(await overloaded(`\`concurrency: ${concurrency}\``, client, { least: 0.7, headersFirst: true }))
  }
  rows.push(await healthy())
  return { title: `Calls with a 1 s timeout arrive for 8 s at an origin that serves ${CAPACITY} a second`, rows }
}
