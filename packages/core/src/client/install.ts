import { callback, readOptions } from '../base/options.ts'
import { singleton } from '../base/singleton.ts'
import { INSTALLED, testHooks } from '../base/test-hooks.ts'
import type { Call } from '../call/call.ts'
import { callAbove, expectWrappers } from '../call/nesting.ts'
import { openCall } from '../call/open-call.ts'
import type { Fetch, OtherFetch } from '../call/types.ts'
import { fillIn } from '../request/arguments.ts'
import { type Incoming, readRequest } from '../request/read-request.ts'
import { parseUrl } from '../request/url.ts'
import { namedFetch, rejecting } from '../send/to-middleware.ts'
import { assemble } from './assemble.ts'
import { givenUpLayer } from './given-up.ts'
import { type Installation, installations } from './installations.ts'
import { type ClientOptions, clientChecks } from './options.ts'
import { standardStack } from './stack.ts'

/** The options of `createFetch`, less `throwOnError`: other people's code expects a response for every status. */
export interface InstallOptions<Other = never> extends Omit<ClientOptions<Other>, 'throwOnError'> {
  /** Chooses the calls that it applies to. `init` has `method` and a `headers` record filled in. Default: all. */
  match?: ((url: URL, init: RequestInit) => boolean) | undefined
}

/** Each patch, and the fetch that it covers. */
const patches = singleton('patches', () => new WeakMap<Fetch, Fetch>())

/** A patch has no policy of its own, so one that is stuck under someone else's does no harm after an undo. */
function patchGlobal(): Fetch {
  const below = globalThis.fetch
  if (patches.has(below)) return below
  const patch = namedFetch((input, init) => {
    const lower = testHooks.beneath?.(below) ?? below
    return (installations.at(-1)?.over(lower) ?? lower)(input, init)
  })
  // Frameworks mark their own patch with a property, and Bun's fetch has methods.
  globalThis.fetch = Object.assign(patch, below, { [INSTALLED]: true })
  patches.set(patch, below)
  return patch
}

/** A wait in a queue is no part of an attempt, so the attempt timeout of a client above moves below the installed queues. */
function takeOverAttemptTimeout(call: Call): Call {
  const { above } = call
  if (above?.url !== call.url || above.plan.retry === undefined) return call
  above.lifetime.stopTimer()
  return { ...call, plan: { ...call.plan, attemptTimeout: above.plan.attemptTimeout } }
}

/**
 * Puts `createFetch(options)` on `globalThis.fetch`, and returns the undo. A later `install` replaces it until that is
 * undone. The 60 s defaults skip a call that brings its own signal.
 *
 * @example const undo = install({ match: (url) => url.hostname.endsWith('.internal') })
 */
export function install(options?: InstallOptions<OtherFetch>): () => void {
  const settings = readOptions({ ...clientChecks, match: callback<InstallOptions['match']>() }, options, 'install')
  if (settings.throwOnError) throw new TypeError('install refuses throwOnError: set it per call, in init.belay')
  const { match } = settings
  const hasQueue = Boolean(settings.rateLimit || settings.concurrency)
  const stack = standardStack(settings, { aboveRetry: givenUpLayer() })
  const clients = new WeakMap<Fetch, Fetch>()

  function matches(incoming: Incoming): boolean {
    if (!match) return true
    const url = parseUrl(incoming.url)
    return url !== undefined && match(url, fillIn(incoming))
  }

  function createClient(below: Fetch): Fetch {
    const send = assemble('installed', settings, stack, settings.fetch ?? below)
    return rejecting((input, init) => {
      const incoming = readRequest(input, init)
      const above = callAbove(incoming)
      if (above?.plan.isInstalled || !matches(incoming)) return below(input, init)
      const call = openCall(incoming, above, settings.ambient)
      return send(hasQueue ? takeOverAttemptTimeout(call) : call)
    })
  }

  const installation: Installation = {
    patch: patchGlobal(),
    over(below) {
      if (!clients.has(below)) clients.set(below, createClient(below))
      return clients.get(below) as Fetch
    },
  }
  installations.push(installation)
  expectWrappers()

  return function undo() {
    const { patch } = installation
    if (!installations.includes(installation)) return
    installations.splice(installations.indexOf(installation), 1)
    const isNeeded = installations.some((other) => other.patch === patch)
    if (!isNeeded && globalThis.fetch === patch) globalThis.fetch = patches.get(patch) as Fetch
  }
}
