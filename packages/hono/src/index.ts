export { createShutdown, type RequestBelay, type Shutdown, type ShutdownOptions } from '@belay/core/server'
export { type BelayOptions, belay } from './belay.ts'
export { type ErrorHandlerOptions, errorHandler } from './error-handler.ts'
