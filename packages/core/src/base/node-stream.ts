import { fieldsOf } from './values.ts'

/** The parts that are used of a Node stream, which may be a request's body or, as with node-fetch, a response's. */
export interface NodeStream {
  errored?: { code?: string }
  writableFinished?: boolean
  destroyed?: boolean
  on(event: string, listener: () => void): unknown
  prependListener?(event: string, listener: (chunk: unknown) => void): unknown
  destroy?(error?: unknown): void
}

export const isNodeStream = (body: unknown): body is NodeStream => typeof fieldsOf(body).pipe === 'function'
