import { flag, limit, readOptions } from '../../base/options.ts'
import type { Limit } from '../../call/types.ts'
import { Lifetime } from '../../signal/lifetime.ts'
import { now } from '../../signal/timer.ts'
import { drain } from '../../tasks/detach.ts'
import { trackRequests } from '../open-requests.ts'
import type { Closer } from './closer.ts'
import { onProcessSignals } from './process-signals.ts'
import { closerFor, type ManagedServer } from './servers.ts'

/** The options of `createShutdown`. */
export interface ShutdownOptions {
  /** How long requests may take to finish before `signal` aborts. Default: 10 s. */
  grace?: Limit | undefined
  /** Whether SIGTERM and SIGINT begin the shutdown, once a server is managed. Default: true. */
  signals?: boolean | undefined
}

/** What `createShutdown` returns. */
export interface Shutdown {
  /** For `belay({ signal })`. It aborts when the grace has passed, or sooner if nothing is left to wait for. */
  readonly signal: AbortSignal
  /** Has `server` closed at shutdown, and returns it. */
  manage<Server extends ManagedServer>(server: Server): Server
  /** Begins the shutdown, once. Resolves when the servers are closed and detached work has drained. Never rejects. */
  begin(): Promise<void>
}

/** How long aborted requests have to send their 503 before their connections are cut. */
const ANSWER_TIME = 1000
/** The least that detached work gets after that, however short the grace. */
const LEAST_DRAIN_TIME = 2000
const POLL = 10

/** Waits until `isDone`, for at most `ms`. */
async function waitFor(isDone: () => boolean | Promise<boolean>, ms: number): Promise<void> {
  const end = now() + ms
  while (now() < end && !(await isDone())) await new Lifetime().wait(POLL)
}

/** Not named `AbortError`, which SDKs take for the normal end of a stream. */
const shutdownError = () =>
  Object.assign(new Error('The server is shutting down'), { name: 'ShutdownError', code: 'SHUTDOWN' })

/**
 * A graceful shutdown. On SIGTERM, SIGINT or `begin()` it stops new connections, closes idle ones and lets requests
 * finish for `grace` (default: 10 s). Then `signal` aborts, and those that are left get a 503.
 *
 * @example
 * const shutdown = createShutdown({ grace: 10_000 })
 * app.use(belay({ signal: shutdown.signal }))
 * shutdown.manage(app.listen(3000))
 */
export function createShutdown(options?: ShutdownOptions): Shutdown {
  const { grace = 10_000, signals = true } = readOptions({ grace: limit, signals: flag }, options, 'createShutdown')
  const controller = new AbortController()
  const requests = trackRequests(controller.signal)
  const closers = new Map<ManagedServer, Closer>()
  const steps = new Set<Promise<unknown>>()
  let finished: Promise<void> | undefined
  let stopListening: (() => void) | undefined

  /** Keeps count of a step until it is over. Its failure must not stop the others. */
  function track(step: Promise<unknown> | undefined): void {
    if (!step) return
    steps.add(step)
    step.catch((error) => console.error('A server failed to shut down:', error)).finally(() => steps.delete(step))
  }

  async function shutDown(): Promise<void> {
    const isQuiet = () => steps.size === 0 && requests.size === 0
    const drainTime = Math.max(grace, LEAST_DRAIN_TIME)

    for (const closer of closers.values()) track(closer.close())
    await waitFor(async () => isQuiet() && (await drain({ timeout: 0 })), grace)

    controller.abort(shutdownError())
    await waitFor(isQuiet, ANSWER_TIME)

    for (const closer of closers.values()) closer.destroy?.()
    await drain({ timeout: drainTime })

    steps.clear()
    for (const closer of closers.values()) track(closer.cleanUp?.())
    await waitFor(() => steps.size === 0, drainTime)
    stopListening?.()
  }

  function begin(): Promise<void> {
    finished ??= shutDown()
    return finished
  }

  function manage<Server extends ManagedServer>(server: Server): Server {
    if (closers.has(server)) return server
    const closer = closerFor(server)
    closers.set(server, closer)
    if (finished) track(closer.close())
    else if (signals) stopListening ??= onProcessSignals(begin)
    return server
  }

  return { signal: controller.signal, manage, begin }
}
