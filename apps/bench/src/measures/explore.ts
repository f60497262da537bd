import { batch, fetchJson } from '@belay/core'
import { explore as exploreTask, type Task } from '@belay/testing'
import { NOWHERE, range } from '@belay/testkit'
import { quantile, type Row, type Section } from '../result.ts'

/** Each has a route of its own, so that none is skipped as being like another. */
const PATHS = ['user', 'cart', 'stock', 'prices', 'taxes', 'offers', 'reviews', 'address', 'carriers', 'banner']

const get = (path: string, signal: AbortSignal) => fetchJson(`${NOWHERE}/${path}`, { signal })

async function measure(label: string, task: Task<unknown>, rounds: number, limit?: number): Promise<Row> {
  const seconds: number[] = []
  let runs = 0
  for (const _ of range(rounds)) {
    const start = performance.now()
    runs = (await exploreTask(task)).runs
    seconds.push((performance.now() - start) / 1000)
  }
  const slowest = Math.max(...seconds)
  const spread = rounds > 1 ? ` (slowest ${slowest.toFixed(2)} s)` : ''
  return {
    label,
    value: `${quantile(seconds, 0.5).toFixed(2)} s${spread}, ${runs} runs`,
    ...(limit && { target: { text: `under ${limit} s`, met: slowest < limit } }),
  }
}

async function inTurn({ signal }: { signal: AbortSignal }): Promise<unknown[]> {
  const answers = []
  for (const path of PATHS) answers.push(await get(path, signal))
  return answers
}

const inBatch =
  (paths: string[]): Task<unknown> =>
  async ({ signal }) => {
    const { results } = await batch(paths, (path, item) => get(path, item.signal), { concurrency: 10, signal })
    return results.map(({ ok }) => ok)
  }

export async function explore(): Promise<Section> {
  globalThis.fetch = async () => Response.json({ price: 1 })
  return {
    title: 'One exploration',
    rows: [
      await measure('Ten requests, one after another', inTurn, 5, 2),
      await measure('Ten requests at once', inBatch(PATHS), 5, 2),
      await measure('A batch of 1,000 alike, ten at a time', inBatch(range(1000).map((id) => `products/${id}`)), 1),
    ],
  }
}
