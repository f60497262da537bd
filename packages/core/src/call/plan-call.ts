// The one place where a call's options, its client's, the defaults and the choices made further out come together.

import { sizeOf } from '../request/body.ts'
import { SMALL_UPLOAD } from '../request/upload-meter.ts'
import type { Call } from './call.ts'
import type { CallSettings, RetrySettings } from './options.ts'
import type { Plan } from './plan.ts'

const DEFAULT_TIMEOUT = 60_000

/** Something that a call passes through, and that has options for it. */
export interface Stage {
  readonly kind: 'middleware' | 'client' | 'installed'
  readonly settings: CallSettings & { hedge?: unknown }
}

/** The call's own value overrides the stage's. A lone middleware answers only for its own option. */
function choose<Name extends keyof CallSettings>(
  { kind, settings }: Stage,
  call: Call,
  name: Name,
  isReplaced = false,
) {
  if (kind === 'middleware' && settings[name] === undefined) return undefined
  return call.options[name] ?? (isReplaced ? undefined : settings[name])
}

/** A call's retry options are merged with the stage's. */
function chooseRetry({ kind, settings }: Stage, { options, plan }: Call): RetrySettings | false | undefined {
  if (kind === 'middleware' && settings.retry === undefined) return undefined
  if (kind === 'installed' && plan.retry !== undefined) return undefined
  return options.retry ? { ...settings.retry, ...options.retry } : (options.retry ?? settings.retry ?? {})
}

export function planCall(stage: Stage, call: Call): Plan {
  const outer = call.plan
  // Layers never multiply: what has been chosen further out replaces the installed options.
  const isInstalled = stage.kind === 'installed'
  const isTimedOutside = isInstalled && (outer.hasTimeout || outer.hasAttemptTimeout)
  const timeout = choose(stage, call, 'timeout', isTimedOutside)
  const attemptTimeout = choose(stage, call, 'attemptTimeout', isTimedOutside)
  const idleTimeout = choose(stage, call, 'idleTimeout', isInstalled && (outer.hasTimeout || outer.hasIdleTimeout))
  const retry = chooseRetry(stage, call)

  const hasTimeout = outer.hasTimeout || timeout !== undefined
  const hasAttemptTimeout = outer.hasAttemptTimeout || attemptTimeout !== undefined
  const hasIdleTimeout = outer.hasIdleTimeout || idleTimeout !== undefined
  // The defaults step aside for someone who has decided. Under `install`, an SDK that brings a signal has.
  const isTimedBySdk = (isInstalled || outer.isInstalled) && hasCallersSignal(call)
  const needsDefaults = stage.kind !== 'middleware' && !hasTimeout && !isTimedBySdk
  const defaultAttempt =
    needsDefaults && !hasAttemptTimeout && sizeOf(call.init.body) <= SMALL_UPLOAD ? DEFAULT_TIMEOUT : Infinity
  const defaultIdle = needsDefaults && !hasIdleTimeout ? DEFAULT_TIMEOUT : Infinity

  const hasHedge = Boolean(stage.settings.hedge)
  return {
    timeout: timeout ?? Infinity,
    attemptTimeout: Math.min(outer.attemptTimeout, attemptTimeout ?? defaultAttempt),
    idleTimeout: Math.min(outer.idleTimeout, idleTimeout ?? defaultIdle),
    hasTimeout,
    hasAttemptTimeout,
    hasIdleTimeout,
    retry: retry ?? outer.retry,
    ownsRetry: retry !== undefined,
    resume: outer.retry === undefined && retry !== undefined && retry !== false && retry.resume !== false,
    hasHedge: outer.hasHedge || hasHedge,
    ownsHedge: hasHedge && !outer.hasHedge,
    throwOnError: choose(stage, call, 'throwOnError') ?? false,
    isInstalled: isInstalled || outer.isInstalled,
  }
}

const hasCallersSignal = ({ above, state }: Call): boolean =>
  above ? hasCallersSignal(above) : Boolean(state.given.signal)
