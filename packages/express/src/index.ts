export {
  createShutdown,
  type Problem,
  type RequestBelay,
  type Shutdown,
  type ShutdownOptions,
} from '@belay/core/server'
export { type BelayOptions, belay } from './belay.ts'
export { type ErrorHandlerOptions, errorHandler, problemFor } from './error-handler.ts'
