import { type BatchResult, batchStream, createApi, PermanentError } from '@belay/core'
import { checkContact } from './contact.ts'
import type { KeyedRow } from './keys.ts'
import type { Entry } from './report.ts'

function toEntry(result: BatchResult<KeyedRow>, attempts: number): Entry {
  const { line, key } = result.item
  if (result.ok) return { line, key, status: 'imported', attempts, retryable: false }
  const { code } = result.error
  const isInvalid = ['INVALID', 'HTTP_400', 'HTTP_422'].includes(code)
  const status = isInvalid ? 'invalid' : code === 'ABORTED' || code === 'NOT_STARTED' ? 'interrupted' : 'failed'
  return { line, key, status, attempts, ...result.error }
}

/** Sends each row, and yields how it ended. An abort ends it quietly once the rows in flight are accounted for. */
export async function* importRows(
  rows: AsyncIterable<KeyedRow>,
  url: string,
  concurrency: number,
  signal: AbortSignal,
) {
  const attempts = new Map<string, number>()
  const api = createApi({
    baseUrl: url,
    attemptTimeout: 5000,
    throwOnError: true,
    use: [
      (next) => (input, init) => {
        const key = new Headers(init?.headers).get('idempotency-key') as string
        attempts.set(key, (attempts.get(key) ?? 0) + 1)
        return next(input, init)
      },
    ],
  })

  async function send({ record, key, problem = checkContact(record) }: KeyedRow) {
    if (problem) throw new PermanentError(problem, { code: 'INVALID' })
    // The key is what lets Belay retry a POST. A redirect would turn it into a GET that imports nothing.
    const headers = { 'content-type': 'application/json', 'idempotency-key': key }
    const response = await api.fetch('', { method: 'POST', headers, body: JSON.stringify(record), redirect: 'error' })
    // Not `api.post`: a 2xx means that the row is in, whatever its body is.
    await response.body?.cancel().catch(() => {})
  }

  try {
    for await (const result of batchStream(rows, send, { concurrency, signal })) {
      yield toEntry(result, attempts.get(result.item.key) ?? 0)
      attempts.delete(result.item.key)
    }
  } catch (error) {
    if (error !== signal.reason) throw error
  }
}
