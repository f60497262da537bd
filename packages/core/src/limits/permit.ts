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

interface Holder {
  readonly permit: Permit | undefined
  readonly above: Holder | undefined
}

/**
 * The permit that a queue may give back. A slot that was granted beyond someone else's middleware is kept: that
 * middleware may make the slot's next holder wait for this call, and then neither would go on.
 */
export const permitOf = ({ permit, above }: Holder): Permit | undefined =>
  permit?.hasSlot && permit === above?.permit ? undefined : permit
