import type { Warn } from './csv.ts'
import type { Entry, Report } from './report.ts'

const MOST_LINES = 5
const MOST_CAUSES = 10

/** Gathers lines by what is the matter with them, so that 60,000 rows with one fault make one message. */
export function lineNotes(): { warn: Warn; print(): void } {
  const notes = new Map<string, number[]>()
  return {
    warn(line, what) {
      if (!notes.has(what)) notes.set(what, [])
      notes.get(what)?.push(line)
    },
    print() {
      for (const [what, lines] of [...notes].slice(0, MOST_CAUSES)) {
        const more = lines.length > MOST_LINES ? ` and ${lines.length - MOST_LINES} more` : ''
        console.warn(`Line ${lines.slice(0, MOST_LINES).join(', ')}${more}: ${what}`)
      }
      if (notes.size > MOST_CAUSES) console.warn(`And ${notes.size - MOST_CAUSES} other causes.`)
    },
  }
}

/** Says which rows were refused or failed and why, and counts each kind. */
export function printOutcome({ rows, notSent }: Report): void {
  const notes = lineNotes()
  for (const { line, status, message } of rows) {
    if (status === 'invalid' || status === 'failed') notes.warn(line, message ?? status)
  }
  notes.print()
  const count = (status: Entry['status']) => rows.filter((row) => row.status === status).length
  const again = rows.filter((row) => row.retryable).length + notSent
  console.log(
    `${count('imported')} imported, ${count('invalid')} invalid, ${count('failed')} failed at the API, ` +
      `${count('interrupted')} interrupted, ${notSent} not sent. ${again} can safely be sent again.`,
  )
}
