import { amount, callback, flag, limit, readOptions } from '../../base/options.ts'
import type { Limit } from '../../call/types.ts'
import { withNoOwner } from '../../signal/context.ts'
import { Lifetime } from '../../signal/lifetime.ts'
import { now } from '../../signal/timer.ts'
import { drain } from '../../tasks/detach.ts'
import { trackRequests } from '../open-requests.ts'
import type { Closer } from './closer.ts'
import { processSignals } from './process-signals.ts'
import { closerFor, type ManagedServer } from './servers.ts'

/** The options of `createShutdown`. */
export interface ShutdownOptions {
  /** How long requests may take to finish before `signal` aborts. Default: 10 s. */
  grace?: Limit | undefined
  /** How long the servers go on as before once `stopping` has aborted, while a load balancer takes notice. Default: 0. */
  delay?: number | undefined
  /** Runs last, to close pools and the like. It has `grace`, and its failure is logged. Default: none. */
  onClose?: (() => unknown) | undefined
  /** Whether SIGTERM and SIGINT begin the shutdown, once a server is managed. Default: true. */
  signals?: boolean | undefined
}

/** What `createShutdown` returns. */
export interface Shutdown {
  /** For `belay({ signal })`. It aborts when the grace has passed, or sooner if nothing is left to wait for. */
  readonly signal: AbortSignal
  /** Aborts when the shutdown begins: for a readiness route, or to close WebSockets and event streams. */
  readonly stopping: AbortSignal
  /** Has `server` closed at shutdown, and returns it. */
  manage<Server extends ManagedServer>(server: Server): Server
  /** Begins the shutdown, once, and leaves ending the process to you. Resolves when it is over, and never rejects. */
  begin(): Promise<void>
}

const checks = { grace: limit, delay: amount, onClose: callback<() => unknown>(), signals: flag }

/** How long aborted requests have to send their 503 before their connections are cut. */
const ANSWER_TIME = 1000
/** The least that detached work, and each step of the clean-up, gets after that, however short the grace. */
const LEAST_TIME = 2000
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
 * finish for `grace` (default: 10 s). Then `signal` aborts, and those that are left get a 503. After a signal, the process
 * then ends.
 *
 * @example
 * const shutdown = createShutdown({ onClose: () => pool.end() })
 * app.use(belay({ signal: shutdown.signal }))
 * shutdown.manage(app.listen(3000))
 */
export function createShutdown(options?: ShutdownOptions): Shutdown {
  const { grace = 10_000, delay = 0, onClose, signals = true } = readOptions(checks, options, 'createShutdown')
  const stopping = new AbortController()
  const stopped = new AbortController()
  const requests = trackRequests(stopped.signal)
  const closers = new Map<ManagedServer, Closer>()
  const open = new Set<Closer>()
  const steps = new Set<Promise<unknown>>()
  const participant = { grace, start }
  let isClosing = false
  let over: Promise<void> | undefined

  /** Keeps count of a step until it is over. Its failure must not stop the others. */
  function track(task: () => unknown): void {
    const step = new Promise((resolve) => resolve(task()))
    steps.add(step)
    step.catch((error) => console.error('A step of the shutdown failed:', error)).finally(() => steps.delete(step))
  }

  async function shutDown(): Promise<void> {
    const isQuiet = () => steps.size === 0 && requests.size === 0
    const lastingTime = Math.max(grace, LEAST_TIME)

    // Give notice.
    stopping.abort(shutdownError())
    if (delay > 0) await new Lifetime().wait(delay)

    // Let requests finish.
    isClosing = true
    for (const closer of closers.values()) track(() => closer.close())
    await waitFor(async () => isQuiet() && (await drain({ timeout: 0 })), grace)

    // Stop those that are left.
    stopped.abort(shutdownError())
    await waitFor(isQuiet, ANSWER_TIME)
    for (const closer of closers.values()) closer.destroy?.()
    await drain({ timeout: lastingTime })

    // Close what they needed.
    steps.clear()
    for (const closer of closers.values()) track(() => closer.cleanUp?.())
    await waitFor(() => steps.size === 0, lastingTime)
    steps.clear()
    track(() => onClose?.())
    await waitFor(() => steps.size === 0, lastingTime)
    processSignals().remove(participant)
  }

  function start(): Promise<void> {
    // A listener on `stopping` may call `begin`, and a request that calls it must not lend it its deadline.
    if (over) return over
    let settle!: (outcome: Promise<void>) => void
    over = new Promise((resolve) => {
      settle = resolve
    })
    settle(withNoOwner(shutDown))
    return over
  }

  function begin(): Promise<void> {
    processSignals().lead(participant, start())
    return start()
  }

  /** The signals are ours only while a server is open: an app that a test has closed leaves no listener. */
  function setOpen(closer: Closer, isOpen: boolean): void {
    if (isOpen) open.add(closer)
    else open.delete(closer)
    if (over || !signals) return
    if (open.size > 0) processSignals().add(participant)
    else processSignals().remove(participant)
  }

  function manage<Server extends ManagedServer>(server: Server): Server {
    if (closers.has(server)) return server
    const closer = closerFor(server)
    closers.set(server, closer)
    if (isClosing) track(() => closer.close())
    setOpen(closer, true)
    closer.watch?.((isOpen) => setOpen(closer, isOpen))
    return server
  }

  return { signal: stopped.signal, stopping: stopping.signal, manage, begin }
}
