import { notify } from '../../base/notify.ts'
import { OriginTable } from '../../base/origin-table.ts'
import type { Call, Layer } from '../../call/call.ts'
import { type CircuitState, emit } from '../../call/events.ts'
import { verdictOn } from '../../call/judge.ts'
import { CircuitOpenError } from '../../errors/circuit-open-error.ts'
import { labelOf, originOf } from '../../request/url.ts'
import { downloadOf } from '../../response/response.ts'
import { now } from '../../signal/timer.ts'
import type { Verdict } from '../../verdict/verdict.ts'
import { Admission } from '../admission.ts'
import { PERMIT } from '../permit.ts'
import { Circuit, type CircuitSettings } from './circuit.ts'

const circuitOpen = (call: Call, retryAfter: number | undefined) =>
  new CircuitOpenError(`${labelOf(call)} was not sent: the circuit is open`, { retryAfter })

/** Keeps a circuit for each origin, and moves it from state to state. */
export function breakerLayer(settings: CircuitSettings): Layer {
  const circuits = new OriginTable<Circuit>()

  /** Each state is a new object, so an attempt from before a change cannot count after it. */
  function change(call: Call, origin: string, from: Circuit, state: CircuitState): Circuit {
    if (circuits.get(origin) !== from) return from
    const circuit = new Circuit(state)
    circuits.set(origin, circuit)
    if (state === 'open') from.untilOpen.abort(undefined)
    notify(settings.onChange, { origin, state, previous: from.state })
    emit(call, { type: 'circuit', state, previous: from.state })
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
      const permit = new Admission(call, circuit.untilOpen, () => circuitOpen(call, settings.cooldown))
      try {
        const response = await next(PERMIT.put(call, permit))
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
