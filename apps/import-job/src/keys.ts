import { createHash } from 'node:crypto'
import type { Row } from './csv.ts'

export type KeyedRow = Row & { key: string; formerKey?: string }

/**
 * A key comes from the row's content, so it survives edits elsewhere in the file. Identical rows are numbered.
 * Reports store these keys, so the recipe must not change.
 */
export async function* withKeys(rows: AsyncIterable<Row>): AsyncGenerator<KeyedRow> {
  const seen = new Map<string, number>()
  function keyOf(record: Row['record'], problem?: string): string {
    const content = JSON.stringify([Object.entries(record).sort(), problem])
    const hash = createHash('sha256').update(content).digest().toString('hex', 0, 16)
    seen.set(hash, (seen.get(hash) ?? 0) + 1)
    return `${hash}-${seen.get(hash)}`
  }
  for await (const row of rows) {
    yield { ...row, key: keyOf(row.record, row.problem), formerKey: row.formerRecord && keyOf(row.formerRecord) }
  }
}
