import { range, repeats, until } from '@belay/testkit'
import { withPlaces } from '../places.ts'
import type { Row, Section } from '../result.ts'
import { isBelays, type Place, RUNNERS, type RunnerName, runners } from '../runners.ts'
import { startWriter, type Write } from '../writers.ts'
import { serveWrites } from '../writes-api.ts'

const ITEMS = 1100
const KILLS = 10
const WRITES: Write[] = ['plain POSTs', '`idempotencyKey: true`', 'PUTs']

async function run(runner: RunnerName, write: Write, place: Place): Promise<Row> {
  const { url, written, close } = await serveWrites()
  await runners[runner].fill?.(place, ITEMS)
  const orders = { runner, place, url, write, ids: range(ITEMS) }
  /** The last kill of a process that had started each id. */
  const killOf = new Map<number, number>()
  for (let kill = 1; kill <= KILLS; kill++) {
    const writer = startWriter(orders)
    await Promise.race([writer.exit, until(() => written.size >= kill * 100, 60_000)]).finally(writer.kill)
    await writer.exit
    for (const id of writer.started()) killOf.set(id, kill)
  }
  await startWriter(orders).exit
  await close()

  const outcome = await runners[runner].outcome(place)
  // A runner's word is not enough: the API must have the item.
  const done = new Set(outcome.done.filter((id) => written.has(String(id)))).size
  const inDoubt = outcome.inDoubt.length
  const most = Math.max(
    0,
    ...Map.groupBy(outcome.inDoubt, (id) => killOf.get(id))
      .values()
      .map(({ length }) => length),
  )
  const twice = repeats(written)
  const doubt = inDoubt > 0 ? `, ${inDoubt} in doubt (at most ${most} for a kill)` : ''
  const targets: Partial<Record<Write, Row['target']>> = {
    'plain POSTs': {
      text: 'none twice; each done or in doubt; at most 8 for a kill',
      met: twice === 0 && done + inDoubt === ITEMS && most <= 8,
    },
    '`idempotencyKey: true`': { text: 'all done, exactly once', met: done === ITEMS && twice === 0 },
    PUTs: { text: 'all done', met: done === ITEMS },
  }
  const target = targets[write]
  const value = `${done} done, ${twice} written twice${doubt}`
  return { label: `${write}: ${runner}`, value, ...(isBelays(runner) && target && { target }) }
}

export async function kills(): Promise<Section> {
  const rows = await withPlaces(async (newPlace) => {
    const rows: Row[] = []
    for (const write of WRITES) rows.push(...(await Promise.all(RUNNERS.map((name) => run(name, write, newPlace())))))
    return rows
  })
  return { title: '1,100 writes, 8 at a time, killed ten times', rows }
}
