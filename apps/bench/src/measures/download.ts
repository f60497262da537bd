import { createFetch, type Fetch } from '@belay/core'
import { collectGarbage } from '@belay/testkit'
import { startChild } from '../child.ts'
import { confidenceOf, megabytes, type Section, times } from '../result.ts'
import { interleave, wallTime } from '../rounds.ts'

export async function download(): Promise<Section> {
  using upstream = await startChild<string>('processes/upstream.ts')
  async function read(client: Fetch, each?: (bytes: number) => Promise<void> | undefined) {
    let bytes = 0
    for await (const chunk of (await client(`${upstream.message}/gigabyte`)).body ?? []) {
      bytes += chunk.length
      if (each) await each(bytes)
    }
    if (bytes !== 1e9) throw new Error(`Got ${bytes} bytes`)
  }
  const belay = createFetch()
  const speed = (client: Fetch) => async () => 1e6 / (await wallTime(() => read(client)))
  const results = await interleave({ plain: speed(fetch), belay: speed(belay) }, 21, 1)

  const held: number[] = []
  const sample = async () => void held.push((await collectGarbage()) + process.memoryUsage().arrayBuffers)
  await read(belay, (bytes) => (bytes > (held.length + 1) * 1e8 ? sample() : undefined))
  const growth = Math.max(...held) - (held[0] as number)

  const ratio = confidenceOf(results.belay.ratios)
  return {
    title: 'A 1 GB download',
    rows: [
      { label: 'plain fetch', value: `${results.plain.own.toFixed(0)} MB/s` },
      { label: 'Belay', value: times(ratio), target: { text: 'at least 0.95 ×', met: ratio.median >= 0.95 } },
      { label: 'Growth in live memory', value: megabytes(growth), target: { text: 'under 5 MB', met: growth < 5e6 } },
    ],
  }
}
