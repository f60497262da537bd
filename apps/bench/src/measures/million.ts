import { collectGarbage } from '@belay/testkit'
import { withPlaces } from '../places.ts'
import { megabytes, type Row, type Section } from '../result.ts'
import { wallTime } from '../rounds.ts'
import { isBelays, type Place, type RunnerName, runners, upTo } from '../runners.ts'

const MILLION = 1_000_000
/** A million would take BullMQ minutes. */
const QUEUED = 20_000

const nothing = async () => {}
const rate = (count: number, ms: number) => Math.round((count / ms) * 1000)
const perSecond = (count: number, ms: number) => `${rate(count, ms).toLocaleString('en')} a second`

/** The time of a run, and the most that the live heap stood above where it was before. Weighing it is not timed. */
async function run(name: RunnerName, place: Place, count: number) {
  const before = await collectGarbage()
  let [growth, weighing] = [0, 0]
  // From the source, since a second run never calls the worker.
  function* source() {
    for (const id of upTo(count)) {
      if ((id + 1) % 100_000 === 0) {
        const start = performance.now()
        globalThis.gc?.()
        growth = Math.max(growth, process.memoryUsage().heapUsed - before)
        weighing += performance.now() - start
      }
      yield id
    }
  }
  const time = await wallTime(() => runners[name].run(place, source(), nothing, 8))
  return { time: time - weighing, growth }
}

async function rowsOf(name: RunnerName, newPlace: () => Place): Promise<Row[]> {
  await run(name, newPlace(), 20_000)
  const [small, large] = [newPlace(), newPlace()]
  const rows: Row[] = []
  for (const pass of ['first run', 'run again']) {
    const tenth = await run(name, small, MILLION / 10)
    const { time, growth } = await run(name, large, MILLION)
    const scale = time / tenth.time
    const target = {
      text: 'at least 10,000 a second; flat: under 2 MB; about 10 ×: at most 15',
      met: rate(MILLION, time) >= 10_000 && growth < 2e6 && scale <= 15,
    }
    rows.push({
      label: `${name}, ${pass}`,
      value: `${perSecond(MILLION, time)}, ${megabytes(growth)} more heap, ${scale.toFixed(1)} × the time of 100,000`,
      ...(isBelays(name) && { target }),
    })
  }
  return rows
}

export async function million(): Promise<Section> {
  const rows = await withPlaces(async (newPlace) => {
    const rows = [...(await rowsOf('`runJob`', newPlace)), ...(await rowsOf('`batch` with a file of ids', newPlace))]
    for (const name of ['plain BullMQ', '`@belay/bullmq`'] as const) {
      const place = newPlace()
      await runners[name].fill?.(place, QUEUED)
      rows.push({ label: `${name}, 20,000 jobs`, value: perSecond(QUEUED, (await run(name, place, QUEUED)).time) })
    }
    return rows
  })
  return { title: 'A million items that write nothing', rows }
}
