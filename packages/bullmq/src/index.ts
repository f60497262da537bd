export { type BelayOptions, belay, type JobContext } from './belay.ts'
