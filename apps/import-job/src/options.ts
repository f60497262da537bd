import { existsSync, realpathSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import iconv from 'iconv-lite'

export const USAGE = `Usage: pnpm import-job [file.csv] [options]

  file.csv           Default: the file of the report being resumed, or a sample for the local API
  --url URL          Where to POST each row. Default: a flaky local API
  --report PATH      Default: the report being resumed, or import-report.json
  --resume PATH      A report of an earlier run: send only what is left
  --concurrency N    Default: 8
  --encoding NAME    Default: what the file shows, else windows-1252`

export type Options = ReturnType<typeof readOptions>

/** The one spelling of a path, without symbolic links. The file need not exist yet, but its folder must. */
const realPath = (path: string) =>
  existsSync(path) ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path))

function isHttpUrl(text: string): boolean {
  const url = URL.parse(text)
  return url !== null && /^https?:$/.test(url.protocol) && !url.username && !url.password
}

export function readOptions() {
  const text = { type: 'string' } as const
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { url: text, report: text, resume: text, concurrency: text, encoding: text, help: { type: 'boolean' } },
  })
  const { url, encoding, help } = values
  // pnpm runs scripts from the repository's root, and says where the user was.
  const path = (given: string) => realPath(resolve(process.env.INIT_CWD ?? '', given))
  const file = positionals[0] === undefined ? undefined : path(positionals[0])
  const report = path(values.report ?? values.resume ?? 'import-report.json')
  const concurrency = Number(values.concurrency ?? 8)

  if (positionals.length > 1) throw new Error('Give one file')
  if (report === file) throw new Error('The report would overwrite the file to import')
  if (values.resume === '') throw new Error('--resume needs the path of a report')
  if (!Number.isInteger(concurrency) || concurrency < 1) throw new Error('--concurrency must be a whole number above 0')
  if (url !== undefined && !isHttpUrl(url)) throw new Error('--url must be an http(s) URL, without a user or password')
  if (encoding !== undefined && !iconv.encodingExists(encoding)) throw new Error(`--encoding ${encoding} is not known`)
  return { file, report, resume: values.resume && path(values.resume), url, encoding, concurrency, help }
}
