export { createShutdown, type Shutdown, type ShutdownOptions } from '@belay/core/server'
export { type BelayOptions, belay, belay as default } from './belay.ts'
export { type ErrorHandlerOptions, errorHandler } from './error-handler.ts'
