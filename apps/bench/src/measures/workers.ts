import { pause, range, repeats, until } from '@belay/testkit'
import { withPlaces } from '../places.ts'
import type { Row, Section } from '../result.ts'
import { isBelays, type Place, type RunnerName, runners } from '../runners.ts'
import { startWriter } from '../writers.ts'
import { serveWrites } from '../writes-api.ts'

const JOBS = 1000
const PROCESSES = 4
const PER_SECOND = 100
const OUTAGE = 25_000
const ENTRANTS: RunnerName[] = ['`batch` with a file of ids', 'plain BullMQ', '`@belay/bullmq`']

async function run(runner: RunnerName, place: Place): Promise<Row> {
  const api = await serveWrites(PER_SECOND)
  await runners[runner].fill?.(place, JOBS)
  const start = performance.now()
  // Only under Belay's runners does a key of `idempotencyKey: true` outlast its call.
  const write = isBelays(runner) ? '`idempotencyKey: true`' : 'keys by hand'
  const writers = range(PROCESSES).map((share) =>
    startWriter({ runner, place, url: api.url, write, ids: range(JOBS).filter((id) => id % PROCESSES === share) }),
  )
  await until(() => api.written.size >= 300, 60_000)
  await api.stop()
  await pause(OUTAGE)
  await api.start()
  await Promise.all(writers.map(({ exit }) => exit))
  const seconds = (performance.now() - start) / 1000
  await api.close()

  const done = new Set((await runners[runner].outcome(place)).done.filter((id) => api.written.has(String(id)))).size
  const twice = repeats(api.written)
  return {
    label: runner,
    value: `${done} done, ${JOBS - done} failed, ${twice} written twice, ${seconds.toFixed(0)} s`,
    ...(isBelays(runner) && { target: { text: 'every job done once', met: done === JOBS && twice === 0 } }),
  }
}

export async function workers(): Promise<Section> {
  const rows = await withPlaces((newPlace) => Promise.all(ENTRANTS.map((name) => run(name, newPlace()))))
  return { title: '1,000 keyed POSTs on four processes, with a quota and an outage of 25 s', rows }
}
