import { singleton } from '../base/singleton.ts'
import type { Fetch } from '../call/types.ts'

export interface Installation {
  /** The function that it put, or found, on `globalThis.fetch`. */
  readonly patch: Fetch
  /** Its policy over the fetch that one of the patches covers. */
  over(below: Fetch): Fetch
}

/** Those not yet undone, oldest first. Only the last applies. */
export const installations = singleton('installations', (): Installation[] => [])
