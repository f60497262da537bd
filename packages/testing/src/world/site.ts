import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'

const NOT_THE_USERS =
  /node_modules|\(node:|at (async )?node:|<anonymous>\)$|\(index \d+\)$|[\\/](core|testing|jobs)[\\/]dist[\\/]/

/** Where something was done. Its stack is formatted only if someone asks. */
export class Site {
  readonly #holder: { stack?: string } = {}

  /** The frames of `below`, and those above it, are left out. Each frame costs time, so `depth` of them are kept. */
  constructor(below: (...args: never[]) => unknown, depth = 8) {
    const limit = Error.stackTraceLimit
    Error.stackTraceLimit = depth
    Error.captureStackTrace(this.#holder, below)
    Error.stackTraceLimit = limit
  }

  /** Whether it was the runtime that did it, as for a `Request` that follows a signal. */
  get isRuntimes(): boolean {
    return /\(node:|at node:|undici/.test(this.#holder.stack?.split('\n')[1] ?? '')
  }

  get line(): string | undefined {
    return lineIn(this.#holder.stack ?? '')
  }
}

/** The nearest line of a stack that is not in a library, if there is one. */
export function lineIn(stack: string): string | undefined {
  const frames = stack.split('\n').filter((each) => /^\s+at /.test(each))
  const frame = frames.find((each) => !NOT_THE_USERS.test(each))
  const [, file, line] = /(?:\(|at (?:async )?(?!.*\())(.+):(\d+):\d+\)?$/.exec(frame ?? '') ?? []
  if (!file) return undefined
  return `${relative(process.cwd(), file.startsWith('file:') ? fileURLToPath(file) : file)}:${line}`
}
