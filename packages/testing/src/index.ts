export { explore } from './explore.ts'
export type { Fault } from './faults/faults.ts'
export { type FaultStep, faulty } from './faults/faulty.ts'
export type { ExploreOptions, ExploreResult, Finding, FindingKind, RunResult, SentRequest, Task } from './types.ts'
