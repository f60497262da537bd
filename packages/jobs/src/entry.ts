import type { ErrorDescription } from '@belay/core'

/** Names an item in every run. `1` and `'1'` are two items. */
export type JobKey = string | number

/** What a journal knows of an item. An `in-doubt` one has not succeeded, but a write of its may have been done. */
export type JournalEntry =
  | { key: JobKey; status: 'succeeded'; value: unknown; error?: undefined }
  | { key: JobKey; status: 'failed' | 'in-doubt'; value?: undefined; error: ErrorDescription }

/** A row of the view `entries`. */
export interface EntryRow {
  key: JobKey
  status: JournalEntry['status']
  value: string | null
  code: string
  message: string
  retryable: number
}

export function toEntry({ key, status, value, code, message, retryable }: EntryRow): JournalEntry {
  if (status === 'succeeded') return { key, status, value: value === null ? undefined : JSON.parse(value) }
  return { key, status, error: { code, message, retryable: retryable === 1 } }
}

/** SQLite would store two keys with half a character each, or a NUL, as something else. */
export function checkKey(key: unknown, index: number): JobKey {
  if (Number.isFinite(key) || (typeof key === 'string' && !/\p{Surrogate}|\0/u.test(key))) return key as JobKey
  const given = typeof key === 'string' ? 'malformed text' : typeof key === 'number' || key === null ? key : typeof key
  throw new TypeError(`runJob.key must give a string or a finite number, but gave ${given} for item ${index}`)
}
