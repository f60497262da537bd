import { branded } from './brand.ts'

/** The origin's circuit is open, so the request was not sent. */
export class CircuitOpenError extends branded('CircuitOpenError', Error) {
  /** Milliseconds until the next probe. Unknown while one is under way. */
  declare readonly retryAfter: number | undefined

  constructor(message?: string, options?: ErrorOptions & { retryAfter?: number | undefined }) {
    super(message, options)
    this.retryAfter = options?.retryAfter
  }
}
