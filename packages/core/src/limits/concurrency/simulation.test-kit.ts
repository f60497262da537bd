// Sends calls to an origin on a simulated clock, with a bare queue in front of each controller.
import { Clock, range, seeded } from '@belay/testkit'
import { LearnedConcurrency } from './learned-concurrency.ts'

export interface Shape {
  /** How many requests the origin works on at once. The rest wait there in order, even if their callers leave. */
  workers: number | ((now: number) => number)
  cost: (random: () => number, now: number) => number
  /** Past this many waiting, it answers 503. */
  backlog?: number
  /** The share of requests that get a 503 for no reason. */
  chance?: number
  /** Calls a second, whatever happens. */
  rate?: number | ((now: number) => number)
  /** Calls made at once, at the start. */
  burst?: number
  duration?: number
  timeout?: number
  attemptTimeout?: number
  clients?: number
  seed: number
}

const at = (value: number | ((now: number) => number), now: number) => (typeof value === 'number' ? value : value(now))

export function simulate(shape: Shape) {
  const { rate = 0, burst = 0, duration = 8000, timeout = 1000, attemptTimeout = 60_000, clients = 1 } = shape
  const random = seeded(shape.seed)
  const clock = new Clock()
  const result = { calls: 0, succeeded: 0, timedOut: 0, rejected: 0, usefulWork: 0, longestWait: 0, time: 0 }
  const backlog: ((work: number) => void)[] = []
  let busy = 0

  function work() {
    while (backlog.length > 0 && busy < at(shape.workers, clock.now)) {
      const answer = backlog.shift()
      const cost = shape.cost(random, clock.now)
      busy++
      clock.after(cost, () => {
        busy--
        answer?.(cost)
        work()
      })
    }
  }

  /** Gives the time worked on the request, or nothing for a 503. */
  function request(answer: (work?: number) => void) {
    const reply = (work?: number) => clock.after(1 + 2 * random(), () => answer(work))
    const isFull = busy >= at(shape.workers, clock.now) && backlog.length >= (shape.backlog ?? Infinity)
    if (isFull || random() < (shape.chance ?? 0)) return reply()
    backlog.push(reply)
    work()
  }

  function createClient() {
    const limit = new LearnedConcurrency()
    const wakeAt = clock.alarm(sendAll)
    let waiting: number[] = []

    function send(calledAt: number) {
      const timeLimit = Math.min(attemptTimeout, calledAt + timeout - clock.now)
      const ticket = limit.send(clock.now, timeLimit)
      result.longestWait = Math.max(result.longestWait, clock.now - calledAt)
      let isOver = false
      const end = (outcome: 'answered' | 'rejected' | 'timed-out', work = 0) => {
        if (isOver) return
        isOver = true
        limit.settle(ticket, clock.now, outcome)
        result[({ answered: 'succeeded', rejected: 'rejected', 'timed-out': 'timedOut' } as const)[outcome]]++
        result.usefulWork += Math.max(0, Math.min(work, duration - (clock.now - work)))
        result.time = clock.now
        sendAll()
      }
      clock.after(timeLimit, () => end('timed-out'))
      request((work) => end(work === undefined ? 'rejected' : 'answered', work))
    }

    function sendAll() {
      const hasTime = (calledAt: number) => calledAt + timeout - clock.now > limit.timeNeeded
      if (!hasTime(waiting[0] ?? Infinity)) waiting = waiting.filter(hasTime)
      while (waiting.length > 0 && limit.opensAt <= clock.now) {
        const isLate = clock.now - (waiting[0] as number) > timeout / 4
        send((isLate ? waiting.pop() : waiting.shift()) as number)
      }
      wakeAt(waiting.length > 0 ? limit.opensAt : Infinity)
    }

    return function call() {
      result.calls++
      if (waiting.length === 0 && limit.opensAt <= clock.now) return send(clock.now)
      waiting.push(clock.now)
      sendAll()
    }
  }

  const callers = range(clients).map(createClient)
  const call = () => callers[Math.floor(random() * clients)]?.()
  function arrive() {
    if (clock.now >= duration) return
    call()
    clock.after((2000 * random()) / at(rate, clock.now), arrive)
  }
  range(burst).forEach(call)
  if (rate) arrive()
  clock.run()

  const capacity = range(duration / 100).reduce((sum, step) => sum + 100 * at(shape.workers, step * 100), 0)
  return { ...result, goodput: result.usefulWork / capacity, success: result.succeeded / result.calls }
}
