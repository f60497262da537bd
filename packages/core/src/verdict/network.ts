import { fieldsOf, isObject } from '../base/values.ts'
import { CODES, FETCH_FAILED, MESSAGES, type NetworkFailure } from './network-tables.ts'
import { type Verdict, verdict } from './verdict.ts'

const MAX_DEPTH = 4

/** Whether an error says in its own words that a fetch failed. */
export function isFetchFailure(error: unknown): boolean {
  const { name, message, code, path, retryable } = fieldsOf(error)
  // Bun names the URL as `path`, and workerd flags what may pass.
  if (name === 'TypeError' && typeof code === 'string' && typeof path === 'string') return true
  const isFromRuntime = name === 'TypeError' || (name === 'Error' && retryable !== false)
  return isFromRuntime && FETCH_FAILED.some((words) => words.test(String(message)))
}

/** Hosts and URLs may contain any word. */
const withoutAddresses = (message: string) => message.replace(/https?:\S+/g, '').replace(/[\w-]+\.[a-z]\S*/gi, '')

/** What the tables say of a failed fetch. Its deepest cause knows most. */
export function lookUpFailure(error: unknown, depth = 0): NetworkFailure | undefined {
  if (!isObject(error) || depth > MAX_DEPTH) return undefined
  const deeper = lookUpFailure(error.cause, depth + 1)
  if (deeper) return deeper
  const { code, message } = error
  const hasCode = typeof code === 'string'
  if (typeof message === 'string' && (message || !hasCode)) {
    const words = withoutAddresses(message)
    const row = MESSAGES.find(([pattern]) => pattern.test(words))
    if (row && (row[1] !== 'setup' || !hasCode)) return row[1]
  }
  return hasCode ? (CODES.get(code) ?? 'setup') : undefined
}

/** A failure that the tables do not know, such as any in a browser, is taken for a broken connection. */
export function judgeNetworkFailure(failure: NetworkFailure = 'broken', isFirstHop = false): Verdict {
  if (failure === 'setup') return verdict('NETWORK', 'setup')
  return verdict('NETWORK', 'origin', { transient: true, mayHaveActed: failure === 'broken' || !isFirstHop })
}
