import type { Call } from '../../call/call.ts'
import { now } from '../../signal/timer.ts'
import type { Gate } from '../gate.ts'
import { SHALLOW } from './allowance.ts'
import type { Feedback } from './feedback.ts'
import { QuotaGate, type Scopes } from './quota-gate.ts'
import { Routes } from './routes.ts'
import { TrialGate } from './trial-gate.ts'

// Prevents one tight route from holding up the rest. A refusal speaks for its own route, and another has to be tried.

const MAX_GATES = 32
/** A route that passes so often on trial, and is never refused, has a quota of its own or none. */
const PASSES = 3
/** In a longer pause, a route that has once shared the quota is tried again, unless it has itself told of that pause. */
const LONG_PAUSE = 5000

interface Route {
  /** Its own gate, once it is known to be apart. */
  gate?: QuotaGate | undefined
  /** The end of the last pause of the shared quota that its responses have told of. */
  sharedUntil?: number
  passes: number
}

/** The quotas that one user has at one origin. Routes share one until they are seen to be apart. */
export class Account implements Scopes {
  readonly learns: boolean
  readonly #capacity: number
  readonly #shared: QuotaGate
  readonly #apart: QuotaGate[] = []
  /** None until a response has told of a limit. */
  #known: { routes: Map<string, Route>; sorter: Routes; trials: TrialGate } | undefined

  constructor(capacity: number, learns: boolean) {
    this.learns = learns
    this.#capacity = capacity
    this.#shared = new QuotaGate(capacity, this)
  }

  gateFor(call: Call): QuotaGate | TrialGate {
    const shared = this.#shared
    if (!this.#known || (this.#apart.length === 0 && !shared.isHolding)) return shared
    const { gate, sharedUntil } = this.#routeOf(call)
    if (gate || !shared.isHolding) return gate ?? shared
    const { pausedUntil } = shared.quota
    const isCovered = sharedUntil !== undefined && Math.max(sharedUntil, now()) + LONG_PAUSE > pausedUntil
    return isCovered || !this.#known.trials.isWorthWaitingFor ? shared : this.#known.trials
  }

  place(call: Call, gate: Gate, feedback: Feedback): QuotaGate | undefined {
    const { name } = feedback
    const current = gate instanceof QuotaGate ? gate : this.#shared
    if (current === gate) current.name ??= name
    if (name !== undefined && name !== current.name) {
      const named = [this.#shared, ...this.#apart].find((each) => each.name === name)
      return this.#move(call, named ?? this.#createGate(name))
    }
    if (current !== this.#shared) return current
    const pause = pauseIn(feedback)
    if (pause !== undefined) {
      this.#routeOf(call).sharedUntil = now() + pause
      return current
    }
    if (gate === current) return current
    return ++this.#routeOf(call).passes >= PASSES ? this.#move(call, this.#createGate(name)) : undefined
  }

  #routeOf(call: Call): Route {
    this.#known ??= { routes: new Map(), sorter: new Routes(), trials: new TrialGate(this.#capacity, this) }
    const { routes, sorter } = this.#known
    const key = sorter.of(call)
    if (!routes.has(key)) routes.set(key, { passes: 0 })
    return routes.get(key) as Route
  }

  #move(call: Call, gate: QuotaGate): QuotaGate {
    this.#routeOf(call).gate = gate === this.#shared ? undefined : gate
    return gate
  }

  /** Past the bound, the routes that are left share the last. */
  #createGate(name: string | undefined): QuotaGate {
    if (this.#apart.length < MAX_GATES) this.#apart.push(Object.assign(new QuotaGate(this.#capacity, this), { name }))
    return this.#apart.at(-1) as QuotaGate
  }
}

/** For how long a response says that its quota is spent, or nearly. Nothing, if it shows no sign of a limit. */
function pauseIn({ refused, unavailable, retryAfter = 0, quotas }: Feedback): number | undefined {
  const low = quotas.filter(({ remaining = Infinity }) => remaining < SHALLOW)
  if (!refused && !unavailable && low.length === 0) return undefined
  return Math.max(retryAfter, ...low.map(({ reset = 0 }) => reset))
}
