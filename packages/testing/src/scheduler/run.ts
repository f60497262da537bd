// One run of the task. The clock moves only when nothing real is under way and the event loop has turned.

import { setImmediate as nextTurn, setTimeout as pause } from 'node:timers/promises'
import type { Fetch } from '../faults/arguments.ts'
import type { Task } from '../types.ts'
import { Clock, type Moment, type TaskTimer } from '../world/clock.ts'
import { contexts, isDetached, type Stage, type World } from '../world/context.ts'
import { seeded } from '../world/random.ts'
import { RealWork } from '../world/real-work.ts'
import type { Site } from '../world/site.ts'
import { Network } from './network.ts'
import type { Scenario } from './scenario.ts'
import { watchedSignal } from './signal.ts'
import { snapshotOf } from './snapshot.ts'
import { describeThrown, labelOf, type Trace } from './trace.ts'

const HOUR = 3_600_000
const BETWEEN_RUNS = 1001
/** A run with more timers than this, beside those of its requests, cannot be followed to its end. */
const MAX_STEPS = 50_000
const MAX_STEPS_AFTER_END = 500
/** A task may poll with `setImmediate` for something that takes simulated time. */
const MAX_IMMEDIATES = 50
/** In real seconds: how long an answer may take, and a task that waits for nothing that can be seen. */
const ANSWER_TIME = 10
const UNSEEN_TIME = 2

/** How a run differs from another of the same scenario, and how careful it is. */
export interface Conditions {
  /** Changes the random numbers and the latency. */
  variant: number
  /** Real milliseconds to wait, before a wait of the task's is skipped, for work that cannot be seen. */
  patience: number
  /** A request that is tried more often than this is tried without end. */
  maxTries: number
}

export class Run implements World {
  readonly trace: Trace
  readonly clock: Clock
  readonly realWork = new RealWork()
  readonly random: () => number
  /** Whether the task has moved on during `patience`, and so waits for something that cannot be seen. */
  hasUnseenWork = false
  readonly #network: Network
  readonly #signal = watchedSignal()
  readonly #patience: number
  readonly #stage: Stage

  constructor(
    stage: Stage,
    scenario: Scenario,
    { variant, patience, maxTries }: Conditions,
    previous: Moment | undefined,
  ) {
    this.trace = {
      scenario,
      requests: [],
      timeline: [],
      tookSignal: false,
      outlivesAbort: false,
      waits: 0,
      isUncertain: false,
      openAtEnd: [],
      timersAtEnd: [],
      listenersLeft: [],
      unhandled: [],
    }
    // Time never goes back, or a limiter that outlives a run would wait for it. A timestamp in the value shows as one.
    const start = {
      date: Math.max(Date.now(), (previous?.date ?? 0) + BETWEEN_RUNS),
      performance: Math.max(performance.now(), (previous?.performance ?? -Infinity) + BETWEEN_RUNS),
    }
    this.clock = new Clock(start, (error) => isDetached() || this.noteUnhandled(error))
    this.random = seeded(`${scenario.name} ${variant}`)
    this.#network = new Network(this.trace, this.clock, { latency: 4 + (variant % 2), maxTries }, () => this.#abort())
    this.#patience = patience
    this.#stage = stage
  }

  fetch(below: Fetch, site: Site, ...call: Parameters<Fetch>): Promise<Response> {
    return this.#network.fetch(below, site, ...call)
  }

  noteUnhandled(reason: unknown): void {
    this.trace.unhandled.push(reason)
    this.#note(`nobody handles ${describeThrown(reason)}`)
  }

  noteOutlivesAbort(): void {
    this.trace.outlivesAbort = true
  }

  async play(task: Task<unknown>): Promise<void> {
    const { trace } = this
    const { signal } = this.#signal.controller
    const context = {
      get signal() {
        trace.tookSignal = true
        return signal
      },
    }
    this.#enter(() => {
      new Promise((resolve) => resolve(task(context))).then(
        (value) => this.#end({ value }, 'the task returns'),
        (error) => this.#end({ error }, `the task throws ${describeThrown(error)}`),
      )
    })
    await this.#untilEnd()
    if (trace.outcome) await this.#afterEnd(trace.outcome)
    else this.#note('the task is still waiting')
    trace.isUncertain ||= this.realWork.isUncertain
  }

  /** Lets a task that is stuck in a fault go on, so that it gives back what outlives the run, such as a place in a pool. */
  async windDown(): Promise<void> {
    if (this.trace.outcome && !this.trace.scenario.fault) return
    this.#network.mend()
    await this.#playOut(this.trace.outcome ? MAX_STEPS_AFTER_END : 10 * MAX_STEPS_AFTER_END)
  }

  async #untilEnd(): Promise<void> {
    const { trace, clock } = this
    const network = this.#network
    const stopAlarm = clock.after(HOUR, () => {})
    for (let steps = 0; clock.elapsed < HOUR && !network.isFlooded; steps++) {
      await this.#settle()
      if (trace.outcome) break
      trace.isUncertain = steps > MAX_STEPS + 4 * trace.requests.length || trace.requests.length > MAX_STEPS
      if (trace.isUncertain) break
      const isWaitingOnUs = network.open.size > 0 || network.stalled.size > 0
      const hasTimers = clock.pending > 1
      if (!isWaitingOnUs && (await this.#movesOnWithin(hasTimers ? this.#patienceAt(trace.waits) : UNSEEN_TIME * 1000)))
        continue
      if (!isWaitingOnUs && hasTimers && ++trace.waits === trace.scenario.abort) this.#abort()
      else this.#enter(() => clock.next())
    }
    stopAlarm()
  }

  /** Only the first waits get it, or a task that polls would take real minutes. */
  #patienceAt(waits: number): number {
    return waits < 8 ? this.#patience : 0
  }

  /** Notes what the task has left, and then lets that play out. */
  async #afterEnd(outcome: NonNullable<Trace['outcome']>): Promise<void> {
    const { trace } = this
    // A body that is handed on may rightly still be read.
    trace.openAtEnd = trace.requests.filter(
      ({ state }) => state === 'open' || (state === 'stalled' && 'error' in outcome),
    )
    trace.timersAtEnd = this.#timersThatHold().filter(({ isDetached }) => !isDetached)
    if ('value' in outcome) {
      // Until it has been read, it is like no other.
      trace.snapshot = Symbol('unread')
      this.#enter(
        () =>
          void snapshotOf(outcome.value).then(
            (snapshot) => Object.assign(trace, { snapshot }),
            () => {},
          ),
      )
    }
    await this.#playOut(MAX_STEPS_AFTER_END)
    trace.listenersLeft = this.#signal.listenersLeft()
  }

  #timersThatHold(): TaskTimer[] {
    return [...this.clock.timers.values()].filter(({ handle }) => handle.hasRef())
  }

  /** Goes on for as long as a process would. */
  async #playOut(maxSteps: number): Promise<void> {
    const hasMore = () => this.#timersThatHold().length > 0 || (this.#network.open.size > 0 && this.clock.pending > 0)
    await this.#settle()
    for (let steps = 0; steps < maxSteps && hasMore(); steps++) {
      this.#enter(() => this.clock.next())
      await this.#settle()
    }
  }

  async #settle(): Promise<void> {
    const { underWay } = this.#network
    for (let turns = 0, quiet = 0; ; turns++) {
      await (turns < MAX_IMMEDIATES ? nextTurn() : pause(1))
      const [[slowest, since] = []] = underWay
      if (slowest && process.uptime() - (since as number) > ANSWER_TIME) {
        throw new Error(
          `explore reads each answer whole, and that of ${labelOf(slowest)} has not ended in ${ANSWER_TIME} s`,
        )
      }
      const isBusy =
        slowest !== undefined || this.realWork.isBusy || (this.realWork.hasImmediates && turns < MAX_IMMEDIATES)
      quiet = isBusy ? 0 : quiet + 1
      // What has just arrived may have more behind it.
      if (quiet > (this.realWork.hasBeenSeen ? 3 : 0)) return
    }
  }

  /** Whether the task does anything within so many real milliseconds, with the clock standing still. */
  async #movesOnWithin(ms: number): Promise<boolean> {
    const state = () => `${this.trace.timeline.length} ${this.trace.requests.length} ${[...this.clock.timers.keys()]}`
    const before = ms > 0 ? state() : undefined
    for (const end = process.uptime() + ms / 1000; process.uptime() < end; ) {
      await pause(1)
      if (state() === before) continue
      this.hasUnseenWork = true
      return true
    }
    return false
  }

  /** Runs `work` as the task's own code. */
  #enter(work: () => void): void {
    contexts.run({ stage: this.#stage, isDetached: false }, work)
  }

  #abort(): void {
    if (this.trace.outcome) return
    this.trace.abortedAt = this.clock.elapsed
    this.#note('the signal aborts')
    this.#enter(() => this.#signal.controller.abort())
  }

  #end(outcome: NonNullable<Trace['outcome']>, how: string): void {
    Object.assign(this.trace, { outcome, endedAt: this.clock.elapsed })
    this.#note(how)
  }

  #note(text: string): void {
    this.trace.timeline.push({ time: this.clock.elapsed, text })
  }
}
