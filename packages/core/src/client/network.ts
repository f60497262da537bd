import { fieldsOf } from '../base/values.ts'
import type { Call, Send } from '../call/call.ts'
import type { Fetch } from '../call/types.ts'
import { findMistake } from '../request/mistake.ts'
import { transport } from '../send/transport.ts'
import { PROGRAMMING_MESSAGES } from '../verdict/network-tables.ts'

/**
 * Browsers report a network failure as a bare `TypeError`, and error trackers rewrite its message. What gives it away is
 * that it came from the fetch at the bottom, for a call with nothing wrong in it.
 */
function isFromNetwork(call: Call, error: unknown): boolean {
  const { name, message, retryable } = fieldsOf(error)
  // That flag is workerd's.
  if (name !== 'TypeError') return retryable === true
  return !PROGRAMMING_MESSAGES.some((words) => words.test(String(message))) && !findMistake(call)
}

/** The transport for a fetch that is taken for the platform's own. */
export const network = (fetch: Fetch): Send => transport(fetch, isFromNetwork)
