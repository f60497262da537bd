import { type CsvRecord, readRecords } from './records.ts'

export interface Header {
  line: number
  delimiter: string
  /** In lower case. Empty for a column that has no name. */
  columns: string[]
  /** The records before it, such as a title. */
  above: CsvRecord[]
}

const REQUIRED = ['name', 'email']
const DELIMITERS = [',', ';', '\t', '|']
/** A title, or a `sep=` line, may come before the header. */
const HEADER_WITHIN = 20

const columnName = (cell: string) =>
  cell
    .trim()
    .toLowerCase()
    .replace(/^e-mail$/, 'email')

const missingFrom = ({ cells }: CsvRecord) => REQUIRED.filter((name) => !cells.map(columnName).includes(name))

/** Names what the likeliest header lacks, and what it has. */
function noHeader(file: string, records: CsvRecord[]): Error {
  const [best] = records.toSorted(
    (a, b) => missingFrom(a).length - missingFrom(b).length || b.cells.length - a.cells.length,
  )
  const problem = `${file} has no header with the columns ${REQUIRED.join(' and ')}`
  if (!best) return new Error(`${problem}: its first ${HEADER_WITHIN} lines are empty`)
  const found = best.cells.slice(0, 20).map((cell) => JSON.stringify(cell.trim().slice(0, 40)))
  return new Error(
    `${problem}. Line ${best.line} is missing ${missingFrom(best).join(' and ')}; it has ${found.join(', ')}.`,
  )
}

/** Finds the header, and with it the delimiter. */
export async function findHeader(file: string, encoding: string): Promise<Header> {
  const tried: CsvRecord[] = []
  let unreadable: unknown
  for (const delimiter of DELIMITERS) {
    const above: CsvRecord[] = []
    try {
      for await (const record of readRecords(file, encoding, delimiter)) {
        const { line, cells } = record
        if (missingFrom(record).length === 0) return { line, delimiter, columns: cells.map(columnName), above }
        above.push(record)
        if (line >= HEADER_WITHIN) break
      }
    } catch (error) {
      unreadable ??= error
    }
    tried.push(...above)
  }
  // With the wrong delimiter, good quotes look broken too. So they are blamed only if no line could be split.
  throw unreadable && !tried.some(({ cells }) => cells.length > 1) ? unreadable : noHeader(file, tried)
}
