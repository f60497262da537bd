// Prevents callers from waiting on an origin that is down, and from burying it as it comes back.
import { notify } from '../base/notify.ts'
import { amount, callback, check, count, switchable } from '../base/options.ts'
import { OriginTable } from '../base/origin-table.ts'
import type { Call, Layer } from '../call/call.ts'
import type { CircuitState } from '../call/events.ts'
import { verdictOn } from '../call/judge.ts'
import type { Middleware } from '../call/types.ts'
import { Circuit } from '../limits/circuit/circuit.ts'
import { CircuitPermit, circuitOpen } from '../limits/circuit/circuit-permit.ts'
import { originOf } from '../request/url.ts'
import { downloadOf } from '../response/response.ts'
import { toMiddleware } from '../send/to-middleware.ts'
import { now } from '../signal/timer.ts'
import type { Verdict } from '../verdict/verdict.ts'

/** When a circuit opens, and for how long. */
export interface CircuitBreakerOptions {
  /** The share of attempts in the window that must fail, above 0 and up to 1. Default: 0.5. */
  failureRatio?: number | undefined
  /** The fewest attempts to judge by. That many failures in a row open it too, however slowly they come. Default: 20. */
  minimumCalls?: number | undefined
  /** How far back attempts count. Default: 30 s. */
  window?: number | undefined
  /** How long it stays open before one probe goes through. Default: 5 s. */
  cooldown?: number | undefined
  /** Told of each change. What it throws is ignored. */
  onChange?: ((change: { origin: string; state: CircuitState; previous: CircuitState }) => void) | undefined
}

const readBreaker = switchable({
  failureRatio: check<number>(
    'above 0 and at most 1',
    (ratio: number) => typeof ratio === 'number' && ratio > 0 && ratio <= 1,
  ),
  minimumCalls: count,
  window: amount,
  cooldown: amount,
  onChange: callback<CircuitBreakerOptions['onChange']>(),
})

export function circuitBreakerLayer(given: unknown): Layer | false {
  const options = readBreaker(given, 'circuitBreaker')
  if (!options) return false
  const settings = { failureRatio: 0.5, minimumCalls: 20, window: 30_000, cooldown: 5000, ...options }
  const circuits = new OriginTable<Circuit>()

  /** Each state is a new object, so an attempt from before a change cannot count after it. */
  function change(call: Call, origin: string, from: Circuit, state: CircuitState): Circuit {
    if (circuits.get(origin) !== from) return from
    const circuit = new Circuit(state)
    circuits.set(origin, circuit)
    if (state === 'open') from.untilOpen.abort(undefined)
    notify(settings.onChange, { origin, state, previous: from.state })
    call.state.emit?.({ type: 'circuit', state, previous: from.state })
    return circuit
  }

  function admit(call: Call, origin: string): Circuit {
    let circuit = circuits.obtain(origin, () => new Circuit())
    if (circuit.state === 'closed') return circuit
    const left = circuit.state === 'open' ? circuit.since + settings.cooldown - now() : 0
    if (circuit.state === 'open' && left <= 0) circuit = change(call, origin, circuit, 'half-open')
    if (left > 0 || circuit.probing) throw circuitOpen(call, left > 0 ? Math.ceil(left) : undefined)
    circuit.probing = true
    return circuit
  }

  /** Counts an attempt, and gives the circuit that it leaves. */
  function countAttempt(call: Call, origin: string, circuit: Circuit, failed: boolean): Circuit {
    if (circuit.probing) return change(call, origin, circuit, failed ? 'open' : 'closed')
    return circuit.count(failed, settings) ? change(call, origin, circuit, 'open') : circuit
  }

  /** An answer counts at once, since its body may never be read. If that breaks, it is counted again as a failure. */
  function countAnswer(call: Call, origin: string, admitted: Circuit, response: Response): void {
    const failed = verdictOn(call, { response }).fault === 'origin'
    const wasProbe = admitted.probing
    const run = admitted.failuresInARow
    const circuit = countAttempt(call, origin, admitted, failed)
    const countedAt = now()
    if (failed || circuit.state !== 'closed') return
    downloadOf(response)?.onDone(({ fault }) => {
      if (fault === 'origin' && (wasProbe || circuit.amend(countedAt, run, settings)))
        change(call, origin, circuit, 'open')
    })
  }

  return (next) =>
    async function circuitBreaker(call) {
      const origin = originOf(call)
      const circuit = admit(call, origin)
      const permit = new CircuitPermit(call, circuit, settings.cooldown)
      try {
        const response = await next({ ...call, permit })
        countAnswer(call, origin, circuit, response)
        return response
      } catch (error) {
        const verdict = verdictOn(call, { error })
        if (saysNothingOfOrigin(verdict)) circuit.probing = false
        else countAttempt(call, origin, circuit, verdict.fault === 'origin')
        throw error
      } finally {
        permit.close()
      }
    }
}

/** An abort, a mistake, or a timeout in a queue. A status that a `throwOnError` further in has thrown is an answer. */
const saysNothingOfOrigin = ({ fault, code }: Verdict) =>
  fault === 'caller' || (fault !== 'origin' && !code.startsWith('HTTP_'))

/**
 * Rejects at once with `CircuitOpenError` while an origin is failing. By default it opens when half of at least 20
 * attempts in 30 s failed, and probes after 5 s. Failures are 5xx answers, network errors, broken bodies and the call's
 * own timeouts.
 */
export const circuitBreaker = (options: boolean | CircuitBreakerOptions = true): Middleware =>
  toMiddleware(circuitBreakerLayer(options))
