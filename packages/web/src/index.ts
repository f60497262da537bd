export { createShutdown, type RequestBelay, type Shutdown, type ShutdownOptions } from '@belay/core/server'
export { type BelayOptions, belay } from './belay.ts'
export { belayOf } from './belay-of.ts'
