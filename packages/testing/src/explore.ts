import { runCheck } from './findings/check.ts'
import type { Baseline, Sign } from './findings/detector.ts'
import { DETECTORS, KINDS } from './findings/detectors.ts'
import { race } from './findings/race.ts'
import { readOptions, type Settings } from './options.ts'
import { explorationError, toFinding } from './report.ts'
import { Runner } from './scheduler/runner.ts'
import { NO_FAULT, type Scenario } from './scheduler/scenario.ts'
import { abortsAfter, findScenario, sample, scenariosOf } from './scheduler/scenarios.ts'
import { differs } from './scheduler/snapshot.ts'
import { describeThrown, ownRequests, type Trace } from './scheduler/trace.ts'
import type { ExploreOptions, ExploreResult, Finding, FindingKind, Task } from './types.ts'
import { contexts, outside } from './world/context.ts'
import { Site } from './world/site.ts'
import { areTimersFake } from './world/time.ts'

/** How often a race must show again, with other random numbers, and the usual value hold, before it is believed. */
const RACE_PROOFS = 3
/** The runs with no fault, which come first. */
const BASELINE_RUNS = 2

/** Explorations take turns, since each has the globals to itself. Every loaded copy of this package finds the last one here. */
const TURN = Symbol.for('belay.testing.turn')

async function readBaseline(runner: Runner): Promise<Baseline> {
  const again = await runner.first()
  const usual = again.outcome && 'value' in again.outcome ? await runner.run(NO_FAULT) : again
  const { outcome } = usual
  const hint = usual === again ? '' : ' the second time. Reset its state in the option before'
  if (!outcome) throw new Error(`The task does not end, even with no fault${hint}. Nothing was explored.`)
  if ('error' in outcome) {
    throw new Error(
      `The task fails even with no fault${hint}. Nothing was explored. It threw ${describeThrown(outcome.error)}`,
      { cause: outcome.error },
    )
  }
  if (ownRequests(usual).length > 0) return { usual, again }
  const why =
    again.requests.length > 0
      ? `${hint}.`
      : '. explore sees only the global fetch, so make inside the task any client that keeps a fetch of its own.'
  throw new Error(`The task sent no request${why}`)
}

async function isRaceSure(runner: Runner, scenario: Scenario, baseline: Baseline): Promise<boolean> {
  for (let variant = 2; variant < 2 + RACE_PROOFS; variant++) {
    const { snapshot } = await runner.run(NO_FAULT, variant)
    if (differs(snapshot, baseline.usual.snapshot, baseline.again.snapshot)) return false
    if (!race(await runner.run(scenario, variant), baseline)) return false
  }
  return true
}

/** `site` is where `explore` was called. It takes the blame where no other line of the user's is known. */
async function exploreWith<T>(
  runner: Runner,
  { check, allow, only, maxRuns }: Settings<T>,
  site: Site,
): Promise<ExploreResult> {
  const baseline = await readBaseline(runner)
  const findings = new Map<string, Finding>()

  async function judge(trace: Trace): Promise<void> {
    // All are read first, since the runs that prove a race wind this one down and reset the test's state.
    const signs = new Map<FindingKind, Sign | undefined>()
    for (const kind of KINDS)
      signs.set(kind, kind === 'check' ? await runCheck(check, trace) : DETECTORS[kind](trace, baseline))
    for (const [kind, sign] of signs) {
      const key = `${kind} ${sign?.line}`
      if (!sign || allow.includes(kind) || findings.has(key)) continue
      if (kind !== 'race' || (await isRaceSure(runner, trace.scenario, baseline)))
        findings.set(key, toFinding(kind, { ...sign, line: sign.line ?? site.line }, trace))
    }
  }

  if (only === undefined) await judge(baseline.usual)
  const planned = only === undefined ? scenariosOf(baseline.usual) : [findScenario(only, baseline.usual)]
  const scenarios = sample(planned, maxRuns - BASELINE_RUNS)
  let wanted = planned.length
  // The list grows as it is walked: the waits of a retry are known only once a fault has caused them.
  for (const [index, scenario] of scenarios.entries()) {
    const trace = await runner.run(scenario)
    // A task that hangs before it meets the fault has been spoilt by an earlier run, and more runs would tell nothing.
    if (!trace.outcome && ownRequests(trace).length === 0) {
      if (findings.size > 0) break
      throw new Error(
        `After the run in which ${(scenarios[index - 1] ?? NO_FAULT).name}, the task hangs before its first request. Something that outlives a run, such as a lock, was not given back. Mend that, or reset it in the option before.`,
      )
    }
    await judge(trace)
    const more = only === undefined ? abortsAfter(trace, baseline.usual) : []
    wanted += more.length
    scenarios.push(...more.slice(0, maxRuns - BASELINE_RUNS - scenarios.length))
  }

  const runs = BASELINE_RUNS + scenarios.length
  if (findings.size > 0)
    throw explorationError(
      [...findings.values()].sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind)),
      runs,
    )
  return wanted > scenarios.length ? { runs, sampled: true } : { runs }
}

/**
 * Runs `task` again and again, in simulated time, with each of its requests going wrong in each way. It rejects with an
 * error whose `findings` are the hangs, races, lost errors and other mistakes that this has shown.
 *
 * It sees only the global `fetch`. It repeats the task's writes, so **never point it at a real service**.
 *
 * @example test('the sync is safe', () => explore(({ signal }) => syncUsers({ signal })))
 */
export async function explore<T>(task: Task<T>, options: ExploreOptions<T> = {}): Promise<ExploreResult> {
  const settings = readOptions(task, options)
  const site = new Site(explore)
  if (contexts.getStore()?.stage.world) throw new TypeError('explore cannot run inside a task that is being explored')
  const home = globalThis as unknown as Record<symbol, Promise<unknown> | undefined>
  const exploration = Promise.resolve(home[TURN]).then(async () => {
    if (await areTimersFake())
      throw new Error(
        "explore simulates time itself. Turn the test runner's fake timers off for it, as with useRealTimers().",
      )
    const runner = new Runner(task, settings.before)
    return outside(() => exploreWith(runner, settings, site).finally(() => runner.close()))
  })
  home[TURN] = exploration.catch(() => {})
  return exploration
}
