// Prevents a stray quote from taking in the cells or rows after it, and blames the right line.
import { createReadStream } from 'node:fs'
import { pipeline } from 'node:stream'
import { CsvError, parse } from 'csv-parse'
import iconv from 'iconv-lite'

/** One line of a CSV file, or several where a quoted cell has line breaks. */
export interface CsvRecord {
  /** Where it begins, counted from 1. */
  line: number
  /** Not yet trimmed. */
  cells: string[]
  /** The same, but a cell with a space after its closing quote still has its quotes. */
  formerCells: string[]
}

export const LINE_BREAK = /\r\n|\n|\r/
export const countBreaks = (text: string) => text.split(LINE_BREAK).length - 1

const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`

export const openQuote = (line: number, why: string) =>
  new Error(`The quote that opens on line ${line} ${why}. Close it, and write a quote inside a quoted cell as "".`)

/** Where text follows a closing quote, the parser gives the cell with its quotes. Says what was meant, if that is clear. */
function readCell(cell: string, raw: string, delimiter: string): string | undefined {
  if (!cell.startsWith('"') || raw.includes(quoted(cell))) return cell
  const inside = cell.trimEnd().slice(1, -1)
  const isPadded = cell.trimEnd().endsWith('"') && raw.includes(quoted(inside))
  if (isPadded) return inside
  const beginsWithNickname = /^"[^"\r\n]+"[^"]+$/.test(cell) && !cell.includes(delimiter)
  return beginsWithNickname ? cell : undefined
}

/** The line on which the cell at `index` begins. */
export const lineOfCell = ({ line, cells }: Pick<CsvRecord, 'line' | 'cells'>, index: number) =>
  line + countBreaks(cells.slice(0, index).join())

/** Says what the parser found wrong with the record that begins on `line`. */
function explain(error: unknown, line: number): unknown {
  if (!(error instanceof CsvError)) return error
  if (error.code === 'CSV_MAX_RECORD_SIZE')
    return new Error(`The row on line ${line} is over 1 MiB: is a quote left open?`)
  if (error.code !== 'CSV_QUOTE_NOT_CLOSED') return error
  const unescaped = String(error.raw).replaceAll('""', '')
  return openQuote(line + countBreaks(unescaped.slice(0, unescaped.lastIndexOf('"'))), 'is never closed')
}

/** The records of a file that are not blank, streamed. One that is broken throws when its turn comes. */
export async function* readRecords(file: string, encoding: string, delimiter: string): AsyncGenerator<CsvRecord> {
  const parser = parse({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    max_record_size: 2 ** 20,
    relax_column_count: true,
    ltrim: true,
    raw: true,
    // A quote inside a word is just a character.
    relax_quotes: true,
    // An error is queued behind the records before it, which a failed stream would drop.
    skip_records_with_error: true,
    on_skip: (error) => void parser.push({ error }),
  })
  // A failure to read or decode destroys the parser with it, and so reaches the loop below.
  pipeline(createReadStream(file), iconv.decodeStream(encoding), parser, () => {})
  // Counted here, since the parser takes a CRLF inside quotes for two lines.
  let line = 1
  for await (const { record, raw, error } of parser) {
    if (error) throw explain(error, line)
    const cells: (string | undefined)[] = record.map((cell: string) => readCell(cell, raw, delimiter))
    const broken = cells.indexOf(undefined)
    if (broken >= 0) throw openQuote(lineOfCell({ line, cells: record }, broken), 'is not closed where its cell ends')
    if (cells.some((cell) => cell?.trim())) yield { line, cells: cells as string[], formerCells: record }
    line += 1 + countBreaks(record.join())
  }
}
