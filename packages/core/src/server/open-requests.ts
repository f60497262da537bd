// A request can outlive its connection, as a write does when its client leaves. So a shutdown cannot tell from its
// servers alone that the work is done, and counts the requests that follow its signal.
import { singleton } from '../base/singleton.ts'

const bySignal = singleton('open-requests', () => new WeakMap<AbortSignal, Set<object>>())

/** Starts to keep the set of requests that follow `signal` and have not finished. */
export function trackRequests(signal: AbortSignal): ReadonlySet<object> {
  const requests = new Set<object>()
  bySignal.set(signal, requests)
  return requests
}

/** That set, if anyone keeps one for `signal`. */
export const requestsUnder = (signal: AbortSignal): Set<object> | undefined => bySignal.get(signal)
