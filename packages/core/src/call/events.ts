import type { GiveUpReason } from '../errors/retry-error.ts'
import type { TimeoutPhase } from '../errors/timeout-error.ts'
import { Attachment, type Call } from './call.ts'
import type { RequestOutcome } from './outcome.ts'

/** `half-open` means that one probe may go through. */
export type CircuitState = 'closed' | 'open' | 'half-open'

/** What an event says beyond the call that it belongs to. An `error` is a code, as `describeError` gives it. */
export type EventDetail =
  | {
      /** A request is about to be sent. */
      type: 'send'
      /** Shared with the `attempt` event that follows. A request has one id, however many clients report it. */
      id: number
      /** Counted from 1 within the call, hedges included. */
      attempt: number
      /** Adds a header to this request, such as a trace context. Works only while the listener runs. */
      setHeader(name: string, value: string): void
    }
  | {
      /** A request got its headers, failed or was aborted. */
      type: 'attempt'
      id: number
      attempt: number
      duration: number
      status?: number
      error?: string
      /** The caller left or another copy won, which is no failure. */
      aborted: boolean
      /**
       * Calls `listener` once: when the body has been read, cancelled or has failed, or soon if nobody starts to read
       * it. Works only while the event's listener runs. It is not enumerable.
       */
      onBodyDone(listener: (body: { error?: string }) => void): void
    }
  | { type: 'retry'; attempt: number; delay: number; status?: number; error?: string }
  | { type: 'give-up'; attempt: number; reason: GiveUpReason; status?: number; error?: string }
  | { type: 'timeout'; phase: TimeoutPhase; timeout: number }
  | {
      /** A download that was cut goes on. */
      type: 'resume'
      /** The bytes that had arrived. */
      offset: number
    }
  | {
      /** Calls are held back, because a quota is spent or the origin is down. It comes once for all of them. */
      type: 'wait'
      reason: 'quota' | 'outage'
      /** Milliseconds until the next request may go. */
      delay: number
    }
  | { type: 'hedge'; delay: number }
  | { type: 'circuit'; state: CircuitState; previous: CircuitState }
  | {
      /** A learned limit has changed by a tenth or more. */
      type: 'limit'
      kind: 'rate' | 'concurrency'
      /** Requests a second, or requests at once. */
      limit: number
    }

/** Something that happened in a call. It holds no query string, credentials, header, body or error message. */
export type BelayEvent = { method: string; origin: string; path: string } & EventDetail

/** A client's `onEvent`, for one call. It adds which call that is, and how its request ended. */
export interface Listener {
  tell(detail: EventDetail, outcome?: RequestOutcome): void
  /** How many of the call's requests it has been told of. */
  requests: number
}

export const LISTENER = new Attachment<Listener>('listener')

export const emit = (call: Call, detail: EventDetail, outcome?: RequestOutcome): void =>
  LISTENER.get(call)?.tell(detail, outcome)
