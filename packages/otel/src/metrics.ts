import type { BelayEvent } from '@belay/core'
import type { Meter } from '@opentelemetry/api'
import { methodOf, outcomeOf, serverOf } from './attributes.ts'
import { recordLimits } from './limits.ts'
import { recordWaits } from './waits.ts'

const STATES = { closed: 0, 'half-open': 1, open: 2 }

/** What only Belay knows: its retries, give-ups, timeouts, resumes, hedges, waits, circuits and learned limits. */
export function recordMetrics(meter: Meter): (event: BelayEvent) => void {
  const counter = (name: string, unit: string, description: string) => meter.createCounter(name, { unit, description })
  const retries = counter('belay.retries', '{retry}', 'Attempts that are to be made again')
  const giveUps = counter('belay.give_ups', '{call}', 'Calls that failed and were not tried again')
  const timeouts = counter('belay.timeouts', '{timeout}', 'Time limits that passed')
  const resumes = counter('belay.resumes', '{download}', 'Downloads that went on after a cut')
  const hedges = counter('belay.hedges', '{request}', 'Extra copies sent of slow requests')
  const circuit = meter.createGauge('belay.circuit.state', { description: '0 is closed, 1 half-open and 2 open' })
  const limits = recordLimits(meter)
  const waits = recordWaits(meter)

  return (event) => {
    const call = () => ({ 'http.request.method': methodOf(event), ...serverOf(event) })
    if (event.type === 'retry') retries.add(1, { ...call(), ...outcomeOf(event) })
    else if (event.type === 'give-up') giveUps.add(1, { ...call(), ...outcomeOf(event), 'belay.reason': event.reason })
    else if (event.type === 'timeout') timeouts.add(1, { ...call(), 'belay.phase': event.phase })
    else if (event.type === 'resume') resumes.add(1, call())
    else if (event.type === 'hedge') hedges.add(1, call())
    else if (event.type === 'wait') waits(event)
    else if (event.type === 'limit') limits(event)
    else if (event.type === 'circuit') circuit.record(STATES[event.state], serverOf(event))
  }
}
