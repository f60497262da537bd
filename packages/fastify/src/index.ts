export { createShutdown, type RequestBelay, type Shutdown, type ShutdownOptions } from '@belay/core/server'
export { type BelayOptions, belay, belay as default } from './belay.ts'
export { type ErrorHandler, type ErrorHandlerOptions, errorHandler } from './error-handler.ts'
