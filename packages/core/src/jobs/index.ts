// `@belay/core/jobs`: what a job runner, or an adapter for a queue, is built from.
export { JobItem } from './job-item.ts'
export { waitOutOutages } from './outages.ts'
export type { ItemFailure, JobItemOptions, OutageOptions, WriteRecord, WriteStore } from './types.ts'
