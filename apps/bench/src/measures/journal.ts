import { batch, createApi } from '@belay/core'
import { range } from '@belay/testkit'
import { startChild } from '../child.ts'
import { withPlaces } from '../places.ts'
import { type Row, type Section, times } from '../result.ts'
import { interleave, wallTime } from '../rounds.ts'
import { RUNNERS, type RunnerName, runners } from '../runners.ts'

const ITEMS = 1600
const AT_ONCE = 16

const perSecond = async (job: () => Promise<unknown>) => (ITEMS / (await wallTime(job))) * 1000

export async function journal(): Promise<Section> {
  using upstream = await startChild<string>('processes/upstream.ts')
  const api = createApi({ baseUrl: upstream.message })
  const send = (id: number) => api.post('/20ms', { json: { id } })
  const ids = range(ITEMS)

  const rows = await withPlaces(async (newPlace) => {
    const entrant = (name: RunnerName) => async () => {
      const place = newPlace()
      await runners[name].fill?.(place, ITEMS)
      const rate = await perSecond(() => runners[name].run(place, ids, send, AT_ONCE))
      // Failing would be faster than working.
      if ((await runners[name].outcome(place)).done.length < ITEMS) throw new Error(`${name} left items undone`)
      return rate
    }
    const others = Object.fromEntries(RUNNERS.map((name) => [name, entrant(name)]))
    const plain = () => perSecond(() => batch(ids, send, { concurrency: AT_ONCE }))
    const rates = await interleave({ plain, ...(others as Record<RunnerName, typeof plain>) }, 5, 1)
    const rowOf = (name: RunnerName): Row => ({
      label: name,
      value: times(rates[name].ratio),
      ...(name === '`runJob`' && { target: { text: 'at least 0.85 ×', met: rates[name].ratio.median >= 0.85 } }),
    })
    return [{ label: '`batch`', value: `${rates.plain.own.toFixed(0)} items a second` }, ...RUNNERS.map(rowOf)]
  })
  return { title: 'Plain POSTs, 16 at a time, to an API that answers in 20 ms', rows }
}
