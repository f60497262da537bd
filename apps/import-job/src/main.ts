import { importFile } from './job.ts'
import { readOptions, USAGE } from './options.ts'

const stop = new AbortController()
for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => stop.abort())
// Once the terminal or a pipe is closed, a write to it fails. That must not end the job before its report is saved.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})

try {
  const options = readOptions()
  if (options.help) console.log(USAGE)
  else process.exitCode = (await importFile(options, stop.signal)) ? 0 : 1
} catch (error) {
  const isStop = stop.signal.aborted && (error as Error).name === 'AbortError'
  console.error(isStop ? 'Stopped before anything was sent.' : (error as Error).message)
  process.exitCode = 2
}
if (stop.signal.aborted) process.exitCode = 130
