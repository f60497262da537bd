import { limitReq, type ProxyProgram, range, serveItems, startHaproxy, startNginx } from '@belay/testkit'
import { startChild } from '../child.ts'
import { ENTRANTS, type Entrant, type Outcome, rowOf } from '../jobs.ts'
import { needing } from '../needing.ts'
import { percent, type Row, type Section } from '../result.ts'

const PROCESSES = 16
const EACH = 10
const CALLS = PROCESSES * EACH

const STICK_TABLE = `
  stick-table type ip size 100 expire 30s store http_req_rate(10s)
  http-request track-sc0 src
  http-request deny deny_status 429 if { sc_http_req_rate(0) gt 20 }`

const LIMITERS = {
  nginx: {
    name: 'nginx, 2 a second',
    ideal: (CALLS / 2) * 1000,
    start: (url: string) => startNginx(url, `${limitReq(2)} limit_req_status 429;`),
  },
  haproxy: {
    name: 'HAProxy, 20 in 10 s',
    ideal: (CALLS / 20 - 1) * 10_000,
    start: (url: string) => startHaproxy(url, STICK_TABLE),
  },
}

async function run(program: ProxyProgram, entrant: Entrant): Promise<Row> {
  const { name, ideal, start } = LIMITERS[program]
  const origin = await serveItems(10)
  const proxy = await start(origin.url)
  const members = await Promise.all(range(PROCESSES).map(() => startChild('processes/member.ts', entrant, proxy.url)))
  const jobs = await Promise.all(members.map((member) => member.ask<Outcome & { requests: number }>(EACH)))
  for (const member of members) member[Symbol.dispose]()
  await Promise.all([proxy.close(), origin.close()])

  const perCall = (what: 'succeeded' | 'requests') => jobs.reduce((sum, job) => sum + job[what], 0) / CALLS
  const time = Math.max(...jobs.map((job) => job.time)) / ideal
  const value = `${percent(perCall('succeeded'))} succeed, ${time.toFixed(2)} × the ideal time, ${perCall('requests').toFixed(2)} requests a call`
  return rowOf(name, entrant, value, { text: 'at least 95%', met: perCall('succeeded') >= 0.95 })
}

/** Entrants take turns, so that there are never more than two fleets in memory. */
const rowsFor = (program: ProxyProgram) =>
  needing(program, async () => {
    const rows: Row[] = []
    for (const entrant of ENTRANTS) rows.push(await run(program, entrant))
    return rows
  })

export async function fleet(): Promise<Section> {
  const rows = await Promise.all([rowsFor('nginx'), rowsFor('haproxy')])
  return { title: `${PROCESSES} processes make ${EACH} calls each, on one quota`, rows: rows.flat() }
}
