import type { OwnedFetch } from '../client/owned-fetch.ts'
import { DEADLINE_HEADER } from '../middleware/propagate-deadline.ts'
import { now } from '../signal/timer.ts'
import { defaultSend, type ServerSettings } from './options.ts'
import type { Host } from './types.ts'

/** What applies to one request, from each `belay()` that it has passed. */
export interface RequestPlan {
  readonly send: OwnedFetch
  readonly parents: readonly AbortSignal[]
  readonly cancelOnDisconnect: boolean | undefined
  /** On the clock of `now()`. */
  readonly deadline: number
  /** The timeout that `deadline` came from. */
  readonly timeout: number
}

export const DEFAULT_PLAN: RequestPlan = {
  send: defaultSend,
  parents: [],
  cancelOnDisconnect: undefined,
  deadline: Infinity,
  timeout: Infinity,
}

function callersTimeout(host: Host): number {
  const header = host.header(DEADLINE_HEADER)
  return header && /^\d+$/.test(header) ? Number(header) : Infinity
}

/** `plan` after one more `belay()`. That overrides an earlier one, but adds its signal and cannot lengthen the deadline. */
export function extendPlan<Req>(
  plan: RequestPlan,
  settings: ServerSettings<Req>,
  request: Req,
  host: Host,
): RequestPlan {
  const { cancelOnDisconnect: cancel, signal } = settings
  const timeout = settings.trustDeadline ? Math.min(settings.timeout, callersTimeout(host)) : settings.timeout
  const deadline = now() + timeout
  return {
    send: settings.send ?? plan.send,
    parents: signal ? [...plan.parents, signal] : plan.parents,
    cancelOnDisconnect: (typeof cancel === 'function' ? cancel(request) : cancel) ?? plan.cancelOnDisconnect,
    deadline: Math.min(deadline, plan.deadline),
    timeout: deadline < plan.deadline ? timeout : plan.timeout,
  }
}
