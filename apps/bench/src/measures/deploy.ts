import { pause, repeats, serveItems, startNginx, until } from '@belay/testkit'
import { clients, ENTRANTS, type Entrant, type Method, rowOf } from '../jobs.ts'
import { needing } from '../needing.ts'
import type { Row, Section } from '../result.ts'
import { watchWire } from '../wire.ts'

const CALLS = 1000
const BEFORE = 300
const OUTAGE = 25_000
const WORK = 20
const PATIENCE = 150_000

const FAULTS = ['nginx stopped', 'nginx answers 502'] as const

async function run(fault: (typeof FAULTS)[number], method: Method, entrant: Entrant): Promise<Row> {
  const origin = await serveItems(WORK)
  const nginx = await startNginx(origin.url)
  const wire = watchWire(nginx.url)
  const job = clients[entrant](nginx.url)({ calls: CALLS, method, signal: AbortSignal.timeout(PATIENCE) })
  await until(() => origin.taken.size >= BEFORE, PATIENCE)
  const deployed = fault === 'nginx stopped' ? nginx : origin
  await deployed.stop()
  await pause(OUTAGE)
  await deployed.start()
  const { succeeded, time } = await job
  await Promise.all([nginx.close(), origin.close()])

  const [lost, twice] = [CALLS - succeeded, repeats(wire.written)]
  const storm = `${method}s, ${fault}`
  const value = `${lost} lost, ${wire.requests} requests, ${(time / 1000).toFixed(0)} s`
  return method === 'GET'
    ? rowOf(storm, entrant, value, { text: 'none lost, in at most 1,100', met: !lost && wire.requests <= 1100 })
    : rowOf(storm, entrant, `${value}, ${twice} sent twice`, {
        text: 'at most 25 lost, and none sent twice',
        met: lost <= 25 && !twice,
      })
}

export async function deploy(): Promise<Section> {
  const rows = await needing('nginx', () =>
    Promise.all(
      (['GET', 'POST'] as const).flatMap((method) =>
        FAULTS.flatMap((fault) => ENTRANTS.map((entrant) => run(fault, method, entrant))),
      ),
    ),
  )
  return { title: `1,000 calls, and an outage of ${OUTAGE / 1000} s after the first ${BEFORE}`, rows }
}
