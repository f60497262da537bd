// The verdict on anything that can be thrown. A Belay fetch has left its own in the error's record. Any other error is
// judged here by what it says of itself, with the same tables.
import { fieldsOf, isObject } from '../base/values.ts'
import { BatchError } from '../errors/batch-error.ts'
import { RetryError } from '../errors/retry-error.ts'
import { isFetchFailure, judgeNetworkFailure, lookUpFailure } from './network.ts'
import { CODES, SETUP_CODE } from './network-tables.ts'
import { keepVerdict, verdictSince } from './record.ts'
import { headerReader, judgeStatus } from './status.ts'
import { ABORTED, type Verdict, verdict } from './verdict.ts'

const PROGRAMMING_ERROR = /^(Type|Reference|Syntax|Range|URI|Eval|Assertion)Error$/
const MAX_CAUSES = 16

const TIMED_OUT = verdict('TIMEOUT', 'nobody', { transient: true })

/** Errors that are known by their names: the platform's, Belay's, axios's, and those of OpenAI's and Anthropic's SDKs. */
const NAMED = new Map<unknown, Verdict>([
  ['AbortError', ABORTED],
  ['CanceledError', ABORTED],
  ['APIUserAbortError', ABORTED],
  ['TimeoutError', TIMED_OUT],
  ['APIConnectionTimeoutError', TIMED_OUT],
  ['CircuitOpenError', verdict('CIRCUIT_OPEN', 'nobody', { transient: true, mayHaveActed: false })],
  ['OverloadError', verdict('OVERLOADED', 'nobody', { transient: true, mayHaveActed: false })],
])

/** What SDKs, ky, ofetch and node-fetch throw when a request gets no answer. */
const NO_ANSWER = /^((API|Stripe)Connection|Network|Fetch)Error$/

/** The failure that one of Belay's wrappers stands for. */
export function unwrap(error: unknown): unknown {
  const isWrapper = error instanceof RetryError || error instanceof BatchError
  return isWrapper && error.cause !== undefined ? unwrap(error.cause) : error
}

export function ownCodeOf(error: unknown): string {
  const { code } = fieldsOf(error)
  return (typeof code === 'string' && code !== '') || Number.isFinite(code) ? String(code) : 'UNKNOWN'
}

/** The response that another client's error holds. AWS's SDK has its own name for it. */
export const responseIn = (error: unknown) => fieldsOf(fieldsOf(error).response ?? fieldsOf(error).$response)

/** Clients keep the status on the error or on its response, under one of two names. */
function judgeHttpError(error: Record<PropertyKey, unknown>): Verdict | undefined {
  const response = responseIn(error)
  const status = [response.status, response.statusCode, error.status, error.statusCode].find(Number.isInteger)
  if (typeof status !== 'number' || status < 300 || status > 999) return undefined
  return judgeStatus(status, headerReader(response.headers ?? error.headers))
}

const verdictOnCause = ({ cause }: Record<PropertyKey, unknown>, depth: number): Verdict =>
  verdictOf(depth < MAX_CAUSES ? cause : undefined, 0, depth + 1)

/** The verdict on an error that says what went wrong. */
function recognise(error: Record<PropertyKey, unknown>, depth: number): Verdict | undefined {
  // Some SDKs leave `name` as `Error`.
  const className = error.constructor?.name
  const known = NAMED.get(error.name) ?? NAMED.get(className) ?? judgeHttpError(error)
  if (known || error.retryable === false) return known
  if (isFetchFailure(error)) return judgeNetworkFailure(lookUpFailure(error))
  const code = ownCodeOf(error)
  if (CODES.has(code)) return judgeNetworkFailure()
  if (SETUP_CODE.test(code)) return judgeNetworkFailure('setup')
  if (!NO_ANSWER.test(className) || code !== 'UNKNOWN') return undefined
  const cause = verdictOnCause(error, depth)
  return cause.code === 'UNKNOWN' && cause.transient ? judgeNetworkFailure(lookUpFailure(error)) : cause
}

/** An error that says nothing is judged by its cause, and in the end gets the benefit of the doubt. */
function judgeByCause(error: Record<PropertyKey, unknown>, depth: number): Verdict {
  const { transient, unsafe, throttled, retryAfter } = verdictOnCause(error, depth)
  const isBug = PROGRAMMING_ERROR.test(String(error.name))
  return verdict(ownCodeOf(error), 'caller', { transient: transient && !isBug, unsafe, throttled, retryAfter })
}

/** Judges `error` without its record. Its own `retryable` and `retryAfter` have the last word. */
export function judgeError(error: unknown, depth = 0): Verdict {
  if (!isObject(error)) return verdict('UNKNOWN', 'caller', { transient: true })
  const inner = unwrap(error)
  if (inner !== error) return verdictOf(inner, 0, depth + 1)
  const judged = recognise(error, depth) ?? judgeByCause(error, depth)
  const { retryable, retryAfter } = error
  return {
    ...judged,
    transient: typeof retryable === 'boolean' && judged !== ABORTED ? retryable : judged.transient,
    retryAfter: judged.retryAfter ?? (typeof retryAfter === 'number' && retryAfter > 0 ? retryAfter : undefined),
  }
}

/** A record from before `since`, a reading of `tick`, is left aside. */
export function verdictOf(error: unknown, since = 0, depth = 0): Verdict {
  try {
    const kept = verdictSince(error, since)
    if (!kept) return judgeError(error, depth)
    // Whoever has caught it since may have marked it.
    return fieldsOf(error).retryable === false ? { ...kept, transient: false } : kept
  } catch {
    // One of its getters threw.
    return verdict('UNKNOWN', 'caller')
  }
}

/** Notes that the work which failed with `error` must not be done again. */
export const markUnsafe = (error: unknown): void => keepVerdict(error, { ...verdictOf(error), unsafe: true })
