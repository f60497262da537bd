import { branded } from './brand.ts'

/** One thing that a schema found wrong, in the form of Standard Schema. */
export interface SchemaIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/** `fetchJson` got a good status with a body that it cannot accept. */
export class BodyError extends branded('BodyError', Error) {
  readonly code: 'INVALID_JSON' | 'INVALID_DATA' | 'BODY_TOO_LARGE'
  /** What the schema found, for `INVALID_DATA`. It may quote the data, so it is not enumerable. */
  declare readonly issues: readonly SchemaIssue[]
  readonly retryable = false

  constructor(message: string, options: ErrorOptions & { code: BodyError['code']; issues?: readonly SchemaIssue[] }) {
    super(message, options)
    this.code = options.code
    Object.defineProperty(this, 'issues', { value: options.issues ?? [] })
  }
}
