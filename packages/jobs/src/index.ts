export type { JobKey, JournalEntry } from './entry.ts'
export type { JobContext, JobOptions, JobSummary, JobWorker } from './options.ts'
export { readJournal } from './read-journal.ts'
export { runJob } from './run-job.ts'
