import { isEndless } from '../findings/retry-storm.ts'
import type { Task } from '../types.ts'
import type { Moment } from '../world/clock.ts'
import type { Stage } from '../world/context.ts'
import { hookIntoBelay, interceptFetch } from '../world/fetch.ts'
import { watchIo } from '../world/io.ts'
import { type Undo, undoAll } from '../world/patch.ts'
import { catchRejections } from '../world/rejections.ts'
import { simulateTime } from '../world/time.ts'
import { type Conditions, Run } from './run.ts'
import { NO_FAULT, type Scenario } from './scenario.ts'
import type { Trace } from './trace.ts'

/** Real milliseconds: in the first run, in others once the task has been seen to need it, and as a last resort. */
const PATIENCE = { first: 25, usual: 100, most: 1000 }

/** Enough for a try every second for an hour. Fewer do for a request that has been seen to be tried without end. */
const MAX_TRIES = { usual: 4000, again: 50 }

/** The furthest that any exploration has gone. A limiter that outlives one, as Octokit's does, may be waiting for that time. */
let furthest: Moment | undefined

const later = (a: Moment | undefined, b: Moment | undefined) => (a && b ? (a.date > b.date ? a : b) : (a ?? b))

/** Makes the runs of one exploration. The globals are its own until `close`. */
export class Runner {
  readonly #task: Task<unknown>
  readonly #before: () => unknown
  readonly #stage: Stage = { world: undefined }
  readonly #restoreGlobals: Undo
  readonly #endlessRoutes = new Set<string | undefined>()
  #patience = 0
  /** It is wound down only when it has been judged. */
  #last: Run | undefined

  constructor(task: Task<unknown>, before: () => unknown) {
    this.#task = task
    this.#before = before
    this.#restoreGlobals = undoAll([simulateTime(), watchIo(this.#stage), catchRejections(), hookIntoBelay()])
  }

  /** The first run also finds out whether the task waits for work that cannot be seen, as in a worker thread. */
  async first(): Promise<Trace> {
    let run = await this.#play(NO_FAULT, { variant: 1, patience: PATIENCE.first, maxTries: 0 })
    const { outcome, waits } = run.trace
    const mayHaveBeenRushed = waits > 0 && (!outcome || 'error' in outcome)
    if (mayHaveBeenRushed)
      run = await this.#play(NO_FAULT, { variant: 1, patience: PATIENCE.most, maxTries: 0 }, furthest)
    if (run.hasUnseenWork) this.#patience = mayHaveBeenRushed ? PATIENCE.most : PATIENCE.usual
    return run.trace
  }

  async run(scenario: Scenario, variant = 0): Promise<Trace> {
    const route = scenario.target?.route
    const maxTries = this.#endlessRoutes.has(route) ? MAX_TRIES.again : MAX_TRIES.usual
    const { trace } = await this.#play(scenario, { variant, patience: this.#patience, maxTries })
    if (isEndless(trace)) this.#endlessRoutes.add(route)
    return trace
  }

  async close(): Promise<void> {
    await this.#windDown().finally(this.#restoreGlobals)
    const { date = 0, performance = 0 } = later(this.#last?.clock, furthest) ?? {}
    furthest = { date, performance }
  }

  async #play(scenario: Scenario, conditions: Conditions, notBefore?: Moment): Promise<Run> {
    await this.#windDown()
    await this.#before()
    const run = new Run(this.#stage, scenario, conditions, later(this.#last?.clock, notBefore))
    this.#last = run
    await this.#within(run, () => run.play(this.#task))
    return run
  }

  async #windDown(): Promise<void> {
    const last = this.#last
    if (last) await this.#within(last, () => last.windDown())
  }

  async #within(run: Run, work: () => Promise<void>): Promise<void> {
    const restoreFetch = interceptFetch()
    this.#stage.world = run
    try {
      await work()
    } finally {
      this.#stage.world = undefined
      restoreFetch()
    }
  }
}
