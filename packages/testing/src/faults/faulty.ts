import { onAbort, readAnswer, statusAnswer, toResponse } from './answer.ts'
import { signalOf, urlOf } from './arguments.ts'
import { FAULTS, type Fault, reachesServer, refusedError, resetError } from './faults.ts'

/** What is done to one request: a fault, a status to answer with, or `ok` to pass it on. */
export type FaultStep = Fault | number | 'ok'

const isStep = (step: unknown) =>
  step === 'ok' || (typeof step === 'number' ? step >= 200 && step <= 599 : FAULTS.has(step as Fault))

const untilAborted = (signal: AbortSignal | null | undefined) =>
  new Promise<never>((_, reject) => {
    signal?.throwIfAborted()
    onAbort(signal, () => reject(signal?.reason))
  })

/**
 * A fetch that plays the steps of `script` in turn, one for each request, and then passes requests on to `fetch` (default:
 * the global one, as it is now).
 *
 * @example const client = createFetch({ fetch: faulty(['reset', 503], mock) })
 */
export function faulty(
  script: readonly FaultStep[],
  fetch: typeof globalThis.fetch = globalThis.fetch,
): typeof globalThis.fetch {
  if (!Array.isArray(script) || !script.every(isStep)) {
    throw new TypeError(`faulty takes a list of statuses, 'ok', and these faults: ${[...FAULTS.keys()].join(', ')}`)
  }
  const steps = [...script]
  return async function faultyFetch(input, init) {
    const signal = signalOf(input, init)
    signal?.throwIfAborted()
    const step = steps.shift() ?? 'ok'
    if (step === 'ok') return fetch(input, init)
    if (step === 'refused') throw refusedError(urlOf(input))
    if (typeof step === 'number' || !reachesServer(step))
      return toResponse(statusAnswer(Number(step), urlOf(input)), undefined, signal)
    const answer = await readAnswer(await fetch(input, init))
    if (step === 'reset') throw resetError()
    if (step === 'hang') return untilAborted(signal)
    signal?.throwIfAborted()
    return toResponse('mock' in answer ? statusAnswer(200, urlOf(input)) : answer, step, signal)
  }
}
