// Prevents the odd slow response from setting the tail latency.
import { Latency } from '../base/latency.ts'
import { amount, count, switchable } from '../base/options.ts'
import { OriginTable } from '../base/origin-table.ts'
import type { Call, Layer, Send } from '../call/call.ts'
import { emit } from '../call/events.ts'
import { verdictOn } from '../call/judge.ts'
import type { Middleware } from '../call/types.ts'
import { SAFE_METHODS } from '../request/arguments.ts'
import { originOf } from '../request/url.ts'
import { Budget } from '../retry/budget.ts'
import { sendOwned } from '../send/send-call.ts'
import { planned, toMiddleware } from '../send/to-middleware.ts'
import { Lifetime } from '../signal/lifetime.ts'
import { now, Timer } from '../signal/timer.ts'

/** When a second copy of a read is sent. */
export interface HedgeOptions {
  /** The wait before each further copy. Default: the origin's observed p95, or 500 ms until 20 answers have come. */
  delay?: number | undefined
  /** Copies in all, counting the first. Default: 2. */
  attempts?: number | undefined
}

const readHedge = switchable({ delay: amount, attempts: count })

function isGood(call: Call, response: Response): boolean {
  const { fault, transient } = verdictOn(call, { response })
  return fault !== 'origin' && !transient
}

/** Sends a copy every `delay` while `mayHedge`. The first good answer wins; if there is none, the first copy's does. */
async function raceCopies(call: Call, next: Send, delay: number, mayHedge: (sent: number) => boolean) {
  const copies = new Map<Promise<Response>, Lifetime>()
  let running = 0
  let timer: Timer | undefined

  const { winner } = await new Promise<{ winner: Promise<Response> }>((resolve) => {
    let first: Promise<Response>
    const launch = () => {
      const lifetime = new Lifetime(call.lifetime)
      const copy = sendOwned({ ...call, lifetime }, next)
      const settle = (good: boolean) => {
        if (--running === 0 || good) resolve({ winner: good ? copy : first })
      }
      first ??= copy
      running++
      copies.set(copy, lifetime)
      copy.then(
        (response) => settle(isGood(call, response)),
        () => settle(false),
      )
      timer = new Timer(delay, () => mayHedge(copies.size) && launch())
    }
    launch()
  })

  timer?.stop()
  copies.delete(winner)
  for (const loser of copies.values()) loser.abort(new DOMException('Another copy answered', 'AbortError'))
  // The first copy may have answered badly before the abort.
  call.lifetime.throwIfAborted()
  return winner
}

export function hedgeLayer(given: unknown): Layer | false {
  const options = readHedge(given, 'hedge')
  if (!options) return false
  const { attempts = 2 } = options
  const latencies = new OriginTable<Latency>()
  // Ten calls earn one hedge.
  const budget = new Budget({ reserve: 10, earning: 0.1 })

  return (next) =>
    async function hedge(call) {
      if (!call.plan.ownsHedge || !SAFE_METHODS.includes(call.method) || call.upload) return next(call)
      const origin = originOf(call)
      const latency = latencies.obtain(origin, () => new Latency())
      const delay = options.delay ?? latency.p95
      const start = now()
      budget.earn(origin)
      const response = await raceCopies(call, next, delay, (sent) => {
        const allowed = sent < attempts && budget.spend(origin)
        if (allowed) emit(call, { type: 'hedge', delay })
        return allowed
      })
      if (isGood(call, response)) latency.add(now() - start)
      return response
    }
}

/**
 * Sends a second copy of a GET, HEAD, OPTIONS or QUERY that is slower than the origin's p95. The first good answer wins
 * and the loser is aborted. Copies are capped at 10% of calls, with a reserve of 10.
 */
export function hedge(options: boolean | HedgeOptions = true): Middleware {
  const layer = hedgeLayer(options)
  return toMiddleware(layer && planned({ hedge: true }, layer))
}
