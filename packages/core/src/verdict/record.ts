// Belay never changes an error, so what it knows of one is kept in a record beside it. A response has one too.
import { sharedKey, singleton } from '../base/singleton.ts'
import { isObject } from '../base/values.ts'
import type { Verdict } from './verdict.ts'

export interface OutcomeRecord {
  /** When the verdict was given, on the clock of `tick`. */
  judgedAt?: number
  verdict?: Verdict
}

const RECORD: unique symbol = sharedKey('record') as never
const shared = singleton('records', () => ({ clock: 0, records: new WeakMap<object, OutcomeRecord>() }))

/** A clock that only orders things. Mocks reuse their errors and responses, so a record may be from an earlier call. */
export const tick = (): number => ++shared.clock

export function recordOf(outcome: unknown): OutcomeRecord | undefined {
  if (!isObject(outcome)) return undefined
  return (outcome[RECORD] as OutcomeRecord | undefined) ?? shared.records.get(outcome)
}

/** The record of `outcome`, made if it has none. A primitive cannot keep one. */
export function openRecord(outcome: unknown): OutcomeRecord {
  const record = recordOf(outcome) ?? {}
  if (isObject(outcome)) shared.records.set(outcome, record)
  return record
}

/** Every response gets a record, and a property is far cheaper than an entry in a `WeakMap`. */
export function openResponseRecord(response: Response & { [RECORD]?: OutcomeRecord }): OutcomeRecord {
  if (!Object.isExtensible(response)) return openRecord(response)
  response[RECORD] ??= shared.records.get(response) ?? {}
  return response[RECORD]
}

export function keepVerdict(outcome: unknown, verdict: Verdict): void {
  Object.assign(openRecord(outcome), { verdict, judgedAt: tick() })
}

/** The verdict that a layer below has given since `start`, a reading of `tick`. */
export function verdictSince(outcome: unknown, start: number): Verdict | undefined {
  const { verdict, judgedAt = 0 } = recordOf(outcome) ?? {}
  return judgedAt > start ? verdict : undefined
}
