import { type Dialect, dialects, pause, range, runJob, serveQuota } from '@belay/testkit'
import type { Row, Section } from '../result.ts'
import { belay, type Download, peers } from '../storm-clients.ts'

const CALLS = 500
const WORKERS = 40
const LIMIT = 50
const IDEAL = (CALLS / LIMIT) * 1000

const DIALECTS = {
  'a bare 429': dialects.silent,
  '`Retry-After`': dialects['Retry-After'],
  '`X-RateLimit-*`': dialects.GitHub,
  '`RateLimit`': dialects.IETF,
}

/** The clients share the workers and the quota. */
async function run(dialect: Dialect, ...clients: Download[]) {
  // Each job meets another part of the window, and no two open their connections at the same moment.
  await pause(Math.random() * 1000)
  const api = await serveQuota({ limit: LIMIT, dialect })
  const workers = range(WORKERS / clients.length).flatMap(() => clients)
  const job = await runJob(
    CALLS,
    workers.map((client) => (index) => client(`${api.url}/${index}`)),
  )
  await api.close()
  const [share, refusals, time] = [job.succeeded / CALLS, api.counts.refused / CALLS, job.time / IDEAL]
  const value = `${(share * 100).toFixed(1)}% succeed, ${refusals.toFixed(2)} refusals a call, ${time.toFixed(2)} × the ideal time`
  return { share, refusals, time, value }
}

/** The jobs mostly wait, so those of one dialect run together, each against an API of its own. */
async function rowsFor(name: string, dialect: Dialect): Promise<Row[]> {
  const learning = () => belay({ rateLimit: true })
  const [plain, alone, shared, ...others] = await Promise.all([
    run(dialect, belay()),
    run(dialect, learning()),
    run(dialect, ...range(4).map(learning)),
    ...Object.entries(peers()).map(async ([peer, client]) => ({
      label: `${name}: ${peer}`,
      value: (await run(dialect, client)).value,
    })),
  ])
  return [
    ...others,
    { label: `${name}: Belay`, value: plain.value, target: { text: 'at least 93%', met: plain.share >= 0.93 } },
    {
      label: `${name}: \`rateLimit: true\``,
      value: alone.value,
      target: { text: 'all, 0.15 and 1.3 ×', met: alone.share === 1 && alone.refusals <= 0.15 && alone.time <= 1.3 },
    },
    {
      label: `${name}: four such clients`,
      value: shared.value,
      target: { text: 'all, and 0.3', met: shared.share === 1 && shared.refusals <= 0.3 },
    },
  ]
}

export async function quota(): Promise<Section> {
  const rows: Row[] = []
  for (const [name, dialect] of Object.entries(DIALECTS)) rows.push(...(await rowsFor(name, dialect)))
  return { title: `${CALLS} calls, ${WORKERS} at a time, against an unannounced quota of ${LIMIT} a second`, rows }
}
