/**
 * What the limits further out have granted a call: a slot, a place in a rate, a closed circuit. That was true when it
 * was granted, so a call that must then wait in a queue gives it back, and gets it anew when it is about to leave.
 */
export interface Permit {
  readonly isHeld: boolean
  /** `refuse` ends the wait, should it become pointless. */
  giveBack(refuse: (error: Error) => void): void
  renew(): Promise<void>
}
