import { branded } from './brand.ts'

/**
 * Throw it from a task to say that trying again cannot help.
 *
 * @example throw new PermanentError('no such user', { code: 'NOT_FOUND', cause: error })
 */
export class PermanentError extends branded('PermanentError', Error) {
  /** Default: `PERMANENT`. */
  readonly code: string
  readonly retryable = false

  constructor(message?: string, options?: ErrorOptions & { code?: string | undefined }) {
    super(message, options)
    this.code = options?.code ?? 'PERMANENT'
  }
}
