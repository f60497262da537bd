import { Attachment, type Call } from '../call/call.ts'
import { callBehind } from '../call/outgoing-request.ts'

/**
 * What the limits further out have granted a call: a slot, a place in a rate, a closed circuit. That was true when it
 * was granted, so a call that must then wait in a queue gives it back, and gets it anew when it is about to leave.
 */
export interface Permit {
  readonly isHeld: boolean
  /** Whether renewing it may mean waiting for another call to end. */
  readonly hasSlot: boolean
  /** `refuse` ends the wait, should it become pointless. */
  giveBack(refuse: (error: Error) => void): void
  renew(): Promise<void>
}

/** `null` on a request that is shared, and so has no claim to its first caller's permit. */
export const PERMIT = new Attachment<Permit | null>('permit')

/** The permit of the call further out, if this is its request passed on, and not one that a middleware makes itself. */
function permitAbove({ above, url, state }: Call): Permit | null | undefined {
  if (above?.url !== url || above !== callBehind(state.given.signal)) return undefined
  const own = PERMIT.get(above)
  return own === undefined ? permitAbove(above) : own
}

/**
 * The permit that a queue may give back. A slot that was granted beyond someone else's middleware is kept: that
 * middleware may make the slot's next holder wait for this call, and then neither would go on.
 */
export function permitOf(call: Call): Permit | undefined {
  const own = PERMIT.get(call)
  if (own !== undefined) return own ?? undefined
  const inherited = permitAbove(call)
  return inherited && !inherited.hasSlot ? inherited : undefined
}
