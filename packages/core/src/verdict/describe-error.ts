import { fieldsOf } from '../base/values.ts'
import { redactMessage } from '../errors/redact.ts'
import { unwrap, verdictOf } from './verdict-of.ts'

/** An error as plain data, fit for a report. */
export interface ErrorDescription {
  /** `TIMEOUT`, `ABORTED`, `NETWORK`, `HTTP_<status>`, `CIRCUIT_OPEN`, `OVERLOADED`, the error's own, or `UNKNOWN`. */
  code: string
  message: string
  /** Whether it is safe, and of any use, to try again. False for a POST that the server may have acted on. */
  retryable: boolean
}

/**
 * Describes anything that can be thrown, and never throws. A `RetryError` is read as its last error.
 *
 * @example const { code, retryable } = describeError(error) // 'HTTP_503', true
 */
export function describeError(error: unknown): ErrorDescription {
  try {
    const failure = unwrap(error)
    const { message } = fieldsOf(failure)
    const { code, transient, unsafe } = verdictOf(error)
    return {
      code,
      message: redactMessage(typeof message === 'string' ? message : String(failure)),
      retryable: transient && !unsafe,
    }
  } catch {
    // A getter threw, or the value has no string form.
    return { code: 'UNKNOWN', message: 'An error that cannot be read', retryable: false }
  }
}
