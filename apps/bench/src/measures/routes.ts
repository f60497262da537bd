import autocannon from 'autocannon'
import { startChild } from '../child.ts'
import { confidenceOf, quantile, type Row, type Section, times } from '../result.ts'
import { interleave } from '../rounds.ts'

const FRAMEWORKS = ['Express', 'Hono', 'Fastify', 'Web']
const TARGET = 0.92

/** Two processes of the same code can differ by a few percent for good, so each pair of fresh ones is one sample. */
const PAIRS = 9
const ROUNDS = 7
const WARM_UPS = 4
/** Enough for a round to hold several of its own collections. */
const REQUESTS = 4000

/** Requests per second of the server's own CPU. By the clock, a load generator that cannot keep up would hide the cost. */
const throughput = (server: { message: string; cpuTime(): Promise<number> }) => async () => {
  const result = await autocannon({ url: server.message, connections: 20, amount: REQUESTS, sampleInt: 20 })
  if (result['2xx'] !== REQUESTS) throw new Error('The route failed under load')
  return (REQUESTS * 1e6) / (await server.cpuTime())
}

async function samplePair(framework: string) {
  using empty = await startChild<string>('processes/route.ts', framework, 'empty')
  using belay = await startChild<string>('processes/route.ts', framework, 'belay')
  const results = await interleave({ empty: throughput(empty), belay: throughput(belay) }, ROUNDS, WARM_UPS)
  return { reference: results.empty.own, ratio: results.belay.ratio.median }
}

async function compare(framework: string): Promise<Row[]> {
  const references: number[] = []
  const ratios: number[] = []
  for (let pair = 0; pair < PAIRS; pair++) {
    const { reference, ratio } = await samplePair(framework)
    references.push(reference)
    ratios.push(ratio)
  }
  const ratio = confidenceOf(ratios)
  return [
    { label: `${framework}, an empty middleware`, value: `${quantile(references, 0.5).toFixed(0)} requests/s` },
    {
      label: `${framework}, belay({ timeout })`,
      value: times(ratio),
      target: { text: `at least ${TARGET} ×`, met: ratio.median >= TARGET },
    },
  ]
}

export async function routes(): Promise<Section> {
  const rows: Row[] = []
  for (const framework of FRAMEWORKS) rows.push(...(await compare(framework)))
  return { title: "A trivial route's throughput, with 95% intervals", rows }
}
