import { FAULTS, reachesServer } from '../faults/faults.ts'
import { NO_FAULT, type Scenario } from './scenario.ts'
import { type Exchange, ownRequests, type Trace } from './trace.ts'

// Which runs to make, given the run in which nothing went wrong. The simplest come first.

/** Of many requests that are alike, these many at the start are tried, and the last. */
const FIRST_ALIKE = 2
/** One line that sends on more routes than this has ids in them that do not look like ids. */
const MANY_ROUTES = 12
const MAX_WAITS = 4

function groupBy<T>(items: T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>()
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? []
    groups.set(keyOf(item), group)
    group.push(item)
  }
  return [...groups.values()]
}

const ends = <T>(group: T[], first: number): T[] =>
  group.filter((_, index) => index < first || index === group.length - 1)

function targetsOf(trace: Trace): Exchange[] {
  const own = ownRequests(trace)
  const ofRoutes = groupBy(own, ({ route }) => route).flatMap((alike) => ends(alike, FIRST_ALIKE))
  const ofLines = groupBy(ofRoutes, ({ method, site }) => `${method} ${site.line}`)
  const kept = new Set(ofLines.flatMap((group) => (group.length > 2 * MANY_ROUTES ? ends(group, MANY_ROUTES) : group)))
  return own.filter((request) => kept.has(request))
}

/** The scenario again, with an abort in each of the first waits that its run had. */
const abortsInWaits = (scenario: Scenario, waits: number): Scenario[] =>
  Array.from({ length: Math.min(waits, MAX_WAITS) }, (_, index) => withAbortInWait(scenario, index + 1))

const withAbortInWait = (scenario: Scenario, wait: number): Scenario => ({
  ...scenario,
  name: `${scenario.name}, and the signal aborts in wait ${wait}`,
  abort: wait,
})

/** The aborts to try in the waits that a fault has caused. Of many retries, the last has the longest. */
export function abortsAfter({ scenario, tookSignal, waits, outcome }: Trace, baseline: Trace): Scenario[] {
  if (!tookSignal || scenario.abort || waits <= baseline.waits) return []
  // An error, a status and a `Retry-After` stand for all the ways into a wait.
  if (reachesServer(scenario.fault)) return []
  if (!scenario.isForGood) return abortsInWaits(scenario, waits)
  return outcome && waits > 1 ? [withAbortInWait(scenario, waits)] : []
}

export function scenariosOf(baseline: Trace): Scenario[] {
  const targets = targetsOf(baseline).map(({ route, nth, hasCompany }) => ({
    target: { route, nth },
    label: `${route} #${nth}`,
    hasCompany,
  }))
  const withFaults = (isForGood: boolean) =>
    targets.flatMap(({ target, label }) =>
      [...FAULTS].map(([fault, what]) => ({
        name: `${label} ${what}${isForGood ? ', every time' : ''}`,
        target,
        fault,
        isForGood,
      })),
    )
  const concurrent = targets.filter(({ hasCompany }) => hasCompany)
  const orders: Scenario[] = concurrent.map(({ target, label }) => ({
    name: `${label} is answered after the others`,
    target,
    order: 'late',
  }))
  if (concurrent.length > 0)
    orders.unshift({ name: 'the answers come in reverse order', order: { reversed: baseline.requests.length } })
  const aborts: Scenario[] = targets.map(({ target, label }) => ({
    name: `the signal aborts during ${label}`,
    target,
    abort: 'in-request',
  }))
  return [
    ...orders,
    ...withFaults(false),
    ...(baseline.tookSignal ? [...aborts, ...abortsInWaits(NO_FAULT, baseline.waits)] : []),
    ...withFaults(true),
  ]
}

export function findScenario(name: string, baseline: Trace): Scenario {
  const [, start = name, wait] = /^(.*), and the signal aborts in wait (\d+)$/.exec(name) ?? []
  const found = [NO_FAULT, ...scenariosOf(baseline)].find((scenario) => scenario.name === start)
  if (!found) throw new RangeError(`explore.only names no scenario of this task: ${JSON.stringify(name)}`)
  return wait ? withAbortInWait(found, Number(wait)) : found
}

/** So many of them, spread evenly. The golden ratio keeps the picks out of step with the list of faults. */
export function sample<T>(items: T[], count: number): T[] {
  const places = items.map((_, index) => index).sort((a, b) => ((a * 0.618034) % 1) - ((b * 0.618034) % 1))
  const kept = new Set(places.slice(0, count))
  return items.filter((_, index) => kept.has(index))
}
