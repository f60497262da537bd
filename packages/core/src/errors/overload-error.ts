import { branded } from './brand.ts'

/** A queue was full, or a shared rate limiter could not be asked, so the work was not started. */
export class OverloadError extends branded('OverloadError', Error) {
  /** Milliseconds until there should be room, where that is known. */
  declare readonly retryAfter: number | undefined

  constructor(message?: string, options?: ErrorOptions & { retryAfter?: number | undefined }) {
    super(message, options)
    this.retryAfter = options?.retryAfter
  }
}
