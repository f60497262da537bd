import { createApi, describeError, PermanentError } from '@belay/core'
import type { JobContext } from '@belay/jobs'
import { checkContact } from './contact.ts'
import type { Imported } from './journal.ts'
import type { KeyedRow } from './keys.ts'
import type { Entry } from './report.ts'

function describe(cause: unknown, signal: AbortSignal): Omit<Entry, 'line' | 'key' | 'attempts'> {
  const error = describeError(cause)
  if (['INVALID', 'HTTP_400', 'HTTP_422'].includes(error.code)) return { status: 'invalid', ...error }
  if (signal.aborted) return { status: 'interrupted', ...error, code: 'ABORTED', retryable: true }
  return { status: 'failed', ...error }
}

/** The worker that sends a row to `baseUrl`, and its failures: a journal has no attempts, and no rows that were stopped. */
export function createImporter(baseUrl: string, url: Imported['url']) {
  const failures = new Map<string, Entry>()
  const attempts = new Map<string, number>()
  const api = createApi({
    baseUrl,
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

  async function post({ record, key, problem = checkContact(record) }: KeyedRow) {
    if (problem) throw new PermanentError(problem, { code: 'INVALID' })
    // The key is what lets Belay retry a POST. It is the row's own and not the job's, since old reports rely on it.
    const headers = { 'content-type': 'application/json', 'idempotency-key': key }
    // A redirect would turn the POST into a GET that imports nothing.
    const response = await api.fetch('', { method: 'POST', headers, body: JSON.stringify(record), redirect: 'error' })
    // Not `api.post`: a 2xx means that the row is in, whatever its body is.
    await response.body?.cancel().catch(() => {})
  }

  async function send(row: KeyedRow, { signal }: JobContext): Promise<Imported> {
    const { line, key } = row
    await post(row).catch((cause) => {
      const failure = describe(cause, signal)
      failures.set(key, { line, key, attempts: attempts.get(key) ?? 0, ...failure })
      // A row whose attempts are spent is left to --resume. `runJob` would take a 503 for an outage, and run it again.
      throw failure.status === 'failed' && failure.retryable ? new PermanentError('Its attempts are spent') : cause
    })
    const imported = { url, line, attempts: attempts.get(key) ?? 0 }
    attempts.delete(key)
    failures.delete(key)
    return imported
  }
  return { send, failures }
}
