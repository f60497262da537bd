import { createHash } from 'node:crypto'
import type { Row } from './csv.ts'

export type KeyedRow = Row & { key: string }

/**
 * A key comes from the row's content, so it survives edits elsewhere in the file. Identical rows are numbered.
 * Reports store these keys, so the recipe must not change.
 */
export async function* withKeys(rows: AsyncIterable<Row>): AsyncGenerator<KeyedRow> {
  const seen = new Map<string, number>()
  for await (const row of rows) {
    const content = JSON.stringify([Object.entries(row.record).sort(), row.problem])
    const hash = createHash('sha256').update(content).digest().toString('hex', 0, 16)
    seen.set(hash, (seen.get(hash) ?? 0) + 1)
    yield { ...row, key: `${hash}-${seen.get(hash)}` }
  }
}
