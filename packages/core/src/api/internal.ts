import { type CallSettings, INTERNAL, type InternalOptions } from '../call/options.ts'
import type { CallOptions } from '../call/types.ts'

/** `init`, with something more for the client's layers to read. */
export function withInternal(init: RequestInit, options: InternalOptions): RequestInit {
  const internal = { ...(init.belay as CallSettings | undefined)?.[INTERNAL], ...options }
  return { ...init, belay: { ...init.belay, [INTERNAL]: internal } as CallOptions }
}
