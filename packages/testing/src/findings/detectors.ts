import type { FindingKind } from '../types.ts'
import type { Detector } from './detector.ts'
import { hang } from './hang.ts'
import { ignoredAbort } from './ignored-abort.ts'
import { leak } from './leak.ts'
import { lostError } from './lost-error.ts'
import { orphan } from './orphan.ts'
import { race } from './race.ts'
import { repeatedWrite } from './repeated-write.ts'
import { retryStorm } from './retry-storm.ts'
import { unhandledRejection } from './unhandled-rejection.ts'

/** The gravest first. */
export const DETECTORS: Record<Exclude<FindingKind, 'check'>, Detector> = {
  'repeated-write': repeatedWrite,
  'unhandled-rejection': unhandledRejection,
  race,
  hang,
  'retry-storm': retryStorm,
  'lost-error': lostError,
  orphan,
  'ignored-abort': ignoredAbort,
  leak,
}

/** Every kind, the gravest first. */
export const KINDS = [...Object.keys(DETECTORS), 'check'] as FindingKind[]
