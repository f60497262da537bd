// Runs a job against a quota on a simulated clock, with a bare queue in front of each controller.
import { Clock, type Dialect, dialects, type Meter, range, seeded } from '@belay/testkit'
import { readQuotas } from '../../verdict/quota-headers.ts'
import { LearnedQuota } from './learned-quota.ts'

export interface Shape {
  meter: Meter
  /** The limit at a time since the start. */
  limit: (elapsed: number) => number
  dialect?: Dialect
  calls: number
  workers?: number
  clients?: number
  /** The round trip, give or take a half. */
  latency?: number
  /** The share of requests that are refused for no reason. */
  chance?: number
  seed: number
}

const EPOCH = 1_800_000_000_000

export function simulate(shape: Shape) {
  const { meter, limit, dialect = dialects.silent, calls, workers = 40, clients = 1, latency = 15, chance = 0 } = shape
  const random = seeded(shape.seed)
  const clock = new Clock()
  const start = EPOCH + Math.floor(random() * 60_000)
  const oneWay = () => (latency / 2) * (0.5 + random())
  const result = { shares: range(clients).map(() => ({ accepted: 0 })), refused: 0, done: 0, time: 0 }
  let unstarted = calls

  for (const share of result.shares) {
    const quota = new LearnedQuota({ random })
    const wakeAt = clock.alarm(sendAll)
    let waiting = 0

    function send() {
      const ticket = quota.send(clock.now)
      clock.after(oneWay(), () => {
        const isChance = random() < chance
        const standing = isChance ? undefined : meter(start + clock.now, limit(clock.now))
        const headers = new Headers(standing && dialect(standing, start + clock.now))
        const refused = !standing?.allowed
        const retryAfter = Number(headers.get('retry-after')) * 1000 || undefined
        clock.after(oneWay(), () => {
          quota.settle(ticket, clock.now, { refused, retryAfter, quotas: readQuotas(headers) })
          if (refused) {
            result.refused++
            waiting++
          } else {
            share.accepted++
            result.done++
            result.time = clock.now
            startCall()
          }
          sendAll()
        })
      })
    }

    function sendAll() {
      for (; waiting > 0 && quota.opensAt <= clock.now; waiting--) send()
      wakeAt(waiting > 0 ? quota.opensAt : Infinity)
    }

    function startCall() {
      if (unstarted-- > 0) waiting++
    }

    range(workers / clients).forEach(startCall)
    sendAll()
  }
  clock.run(24 * 3_600_000)
  return { ...result, refusedPerCall: result.refused / calls }
}
