import { getEventListeners } from 'node:events'
import { isDetached } from '../world/context.ts'
import { Site } from '../world/site.ts'

/** A signal that knows who has left a listener on it. */
export function watchedSignal() {
  const controller = new AbortController()
  const { signal } = controller
  const sites = new Map<unknown, Site>()
  const { addEventListener } = signal
  signal.addEventListener = function add(this: AbortSignal, ...args: Parameters<typeof addEventListener>) {
    if (!isDetached()) sites.set(args[1], new Site(add))
    addEventListener.apply(this, args)
  }
  /** The runtime takes its own off when it collects garbage. */
  const listenersLeft = () =>
    getEventListeners(signal, 'abort')
      .flatMap((listener) => sites.get(listener) ?? [])
      .filter((site) => !site.isRuntimes)
  return { controller, listenersLeft }
}
