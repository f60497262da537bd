import { isAddress } from './contact.ts'
import { findHeader, type Header } from './header.ts'
import { type CsvRecord, LINE_BREAK, lineOfCell, openQuote, readRecords } from './records.ts'

export interface Row {
  /** Where it begins in the file, counted from 1. */
  line: number
  record: Record<string, string>
  /** Why it cannot be read as a record. */
  problem?: string
  /** The record as the first release read it, where that differs. Its reports know the row by this. */
  formerRecord?: Record<string, string>
}

/** Hears of whatever in the file is left out or filled in. */
export type Warn = (line: number, what: string) => void

const hasAddress = (cells: string[], { columns }: Header) =>
  isAddress(cells[columns.indexOf('email')]?.replaceAll('"', '').trim() ?? '')

function checkHeader(header: Header, warn: Warn): void {
  const { line, columns, above } = header
  const repeated = columns.find((name, index) => name && columns.indexOf(name) !== index)
  if (repeated) throw new Error(`The header on line ${line} has the column ${JSON.stringify(repeated)} twice`)
  for (const record of above) {
    if (hasAddress(record.cells, header)) {
      throw new Error(
        `Line ${record.line} looks like a row, but is above the header on line ${line}. Move or delete it.`,
      )
    }
    warn(record.line, 'it is above the header, and is left out')
  }
}

/** Two stray quotes make a valid cell of all that lies between them. It shows by having rows in it. */
function checkLineBreaks(record: CsvRecord, header: Header, warn: Warn): void {
  const index = record.cells.findIndex((cell) => LINE_BREAK.test(cell))
  if (index < 0) return
  const width = Math.min(record.cells.length, header.columns.findLastIndex(Boolean) + 1)
  const lines = record.cells.join(header.delimiter).split(LINE_BREAK)
  const rowLines = lines.flatMap((text, offset) => {
    const cells = text.split(header.delimiter)
    return cells.length >= width && hasAddress(cells, header) ? record.line + offset : []
  })
  const ownLine = lineOfCell(record, header.columns.indexOf('email'))
  if (rowLines.some((line) => line !== ownLine)) {
    const swallowed = rowLines.find((line) => line > record.line) ?? ownLine
    throw openQuote(lineOfCell(record, index), `takes in line ${swallowed}, which looks like a row`)
  }
  warn(record.line, 'a quoted cell goes on over more than one line, and is sent so')
}

const toRecord = (cells: string[], columns: string[]) =>
  Object.fromEntries(columns.flatMap((name, index) => (name ? [[name, cells[index]?.trim() ?? '']] : [])))

function toRow({ line, cells: untrimmed, formerCells }: CsvRecord, { columns }: Header, warn: Warn): Row {
  const cells = untrimmed.map((cell) => cell.trim())
  const record = toRecord(cells, columns)
  const [first, last] = [columns.findIndex(Boolean), columns.findLastIndex(Boolean)]
  const stray = cells.findIndex((cell, index) => cell && !columns[index] && index > first)
  if (stray >= 0) return { line, record, problem: `Column ${stray + 1} has a value but no name` }
  // pandas and R number their rows there.
  if (cells.slice(0, first).some(Boolean)) warn(line, 'the first column has no name, and is left out')
  if (cells.length <= last) warn(line, 'it has fewer cells than the header, so its last columns are sent empty')
  if (cells.length > columns.length) warn(line, 'it has more cells than the header; the extra ones are empty')
  const isAsBefore = untrimmed.every((cell, index) => cell === formerCells[index])
  return isAsBefore ? { line, record } : { line, record, formerRecord: toRecord(formerCells, columns) }
}

/** The rows of a CSV file, streamed. Column names are put in lower case, cells are trimmed, and blank rows are skipped. */
export async function* readRows(file: string, encoding: string, warn: Warn = () => {}): AsyncGenerator<Row> {
  const header = await findHeader(file, encoding)
  checkHeader(header, warn)
  for await (const record of readRecords(file, encoding, header.delimiter)) {
    if (record.line <= header.line) continue
    checkLineBreaks(record, header, warn)
    yield toRow(record, header, warn)
  }
}
