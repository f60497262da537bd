// Prevents rows from going anywhere but where the user meant them to.
import { resolve } from 'node:path'
import type { Options } from './options.ts'
import type { Report } from './report.ts'

const SAMPLE = resolve(import.meta.dirname, '../sample.csv')

/** The file to import and where it goes, as a report records them. `null` is the local API. */
export function chooseSource(options: Options, earlier: Report | undefined) {
  // The query may hold a secret.
  const url = options.url ? new URL(options.url).origin + new URL(options.url).pathname : null
  if (earlier && earlier.url !== url)
    throw new Error(`That report is of an import to ${earlier.url ?? 'the local API'}`)
  const file = options.file ?? earlier?.file ?? (url ? undefined : SAMPLE)
  if (file) return { url, file }
  throw new Error(
    `Name the file to import: ${earlier ? 'that report does not' : 'the sample is only for the local API'}`,
  )
}
