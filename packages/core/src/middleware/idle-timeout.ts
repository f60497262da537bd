// Prevents a read that hangs on a stalled body, without cutting a long download that is healthy.
import { limit } from '../base/options.ts'
import type { Limit, Middleware } from '../call/types.ts'
import { planned, toMiddleware } from '../send/to-middleware.ts'

/** Limits the gap between body chunks to `ms`. Only time that a reader spends waiting counts. */
export const idleTimeout = (ms: Limit): Middleware => toMiddleware(planned({ idleTimeout: limit(ms, 'idleTimeout') }))
