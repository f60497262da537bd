import { createServer } from 'node:http'
import { limitReq, listen, pause, repeats, serveItems, startNginx } from '@belay/testkit'
import express from 'express'
import { rateLimit } from 'express-rate-limit'
import { AT_ONCE, clients, ENTRANTS, type Entrant, type Method, type Outcome, rowOf } from '../jobs.ts'
import { needing } from '../needing.ts'
import { percent, type Row, type Section } from '../result.ts'
import { watchWire } from '../wire.ts'

const CALLS = 400
const EXPRESS_WORK = 50
const patience = () => AbortSignal.timeout(150_000)

interface Limit {
  name: string
  rules: string
  /** Milliseconds for an answer, and for the job at best. */
  work: number
  ideal: number
  /** The share that must succeed, and in what multiple of the ideal time. */
  least: Partial<Record<Method, number>>
  within: number
}

const NGINX: Limit[] = [
  {
    name: '`limit_req`, 20 a second, burst of 20',
    rules: limitReq(20, 20),
    work: 10,
    ideal: ((CALLS - 20) / 20) * 1000,
    least: { GET: 0.99, POST: 0.85 },
    within: 2,
  },
  {
    name: '`limit_req`, 20 a second, no burst',
    rules: limitReq(20),
    work: 10,
    ideal: (CALLS / 20) * 1000,
    least: { GET: 0.99 },
    within: 3,
  },
  {
    name: '`limit_conn` 4',
    rules: 'limit_conn_zone $binary_remote_addr zone=z:1m; limit_conn z 4;',
    work: 100,
    ideal: (CALLS / 4) * 100,
    least: { GET: 0.99, POST: 0.85 },
    within: 2,
  },
]

const describe = ({ succeeded, time }: Outcome, calls: number, ideal: number) =>
  `${percent(succeeded / calls)} succeed, ${(time / ideal).toFixed(2)} × the ideal time`

async function behindNginx(limit: Limit, method: Method, entrant: Entrant): Promise<Row> {
  const origin = await serveItems(limit.work)
  const nginx = await startNginx(origin.url, limit.rules)
  const wire = watchWire(nginx.url)
  const job = await clients[entrant](nginx.url)({ calls: CALLS, method, signal: patience() })
  await Promise.all([nginx.close(), origin.close()])

  const twice = method === 'POST' ? repeats(wire.written) : 0
  const cost = method === 'POST' ? `${twice} sent twice` : `${(wire.requests / CALLS).toFixed(2)} requests a call`
  const least = limit.least[method]
  const target = least
    ? {
        text: `${least * 100}%, within ${limit.within} ×`,
        met: job.succeeded / CALLS >= least && job.time <= limit.within * limit.ideal && !twice,
      }
    : { text: 'none sent twice', met: !twice }
  return rowOf(`nginx ${limit.name}, ${method}s`, entrant, `${describe(job, CALLS, limit.ideal)}, ${cost}`, target)
}

/** Only `/search` has a quota. */
function serveExpress(limit: number, windowMs: number) {
  const app = express()
    .use('/search', rateLimit({ limit, windowMs }))
    .use((_, res) => void setTimeout(() => res.json({}), EXPRESS_WORK))
  return listen(createServer(app))
}

async function freeRoute(name: string, limit: number, window: number, entrant: Entrant): Promise<Row> {
  const origin = await serveExpress(limit, window)
  const client = clients[entrant](origin.url)
  const done = new AbortController()
  const limited = client({ calls: CALLS, route: '/search', signal: done.signal })
  // By then the client has met the quota.
  await pause(1000)
  const job = await client({ calls: CALLS, signal: patience() })
  done.abort()
  await limited
  await origin.close()
  const ideal = (CALLS / AT_ONCE) * EXPRESS_WORK
  const target = { text: 'all, within 3 ×', met: job.succeeded === CALLS && job.time <= 3 * ideal }
  return rowOf(`express-rate-limit, a free route beside one of ${name}`, entrant, describe(job, CALLS, ideal), target)
}

async function perMinute(entrant: Entrant): Promise<Row> {
  const calls = 45
  const origin = await serveExpress(30, 60_000)
  const job = await clients[entrant](origin.url)({ calls, route: '/search', signal: patience() })
  await origin.close()
  return rowOf('express-rate-limit, 30 a minute', entrant, describe(job, calls, 60_000), {
    text: 'all',
    met: job.succeeded === calls,
  })
}

export async function limiters(): Promise<Section> {
  const each = (run: (entrant: Entrant) => Promise<Row>) => Promise.all(ENTRANTS.map(run))
  const minute = each(perMinute)
  // These are short enough for a busy process to show in their times, so they go before the crowd.
  const tight = await each((entrant) => freeRoute('2 a second', 2, 1000, entrant))
  const hourly = await each((entrant) => freeRoute('5 an hour', 5, 3_600_000, entrant))
  const nginx = await needing('nginx', async () => {
    const jobs = NGINX.flatMap((limit) =>
      (['GET', 'POST'] as const).map((method) => each((entrant) => behindNginx(limit, method, entrant))),
    )
    return (await Promise.all(jobs)).flat()
  })
  return {
    title: 'A job behind a limiter that it was not told of',
    rows: [...nginx, ...tight, ...hourly, ...(await minute)],
  }
}
