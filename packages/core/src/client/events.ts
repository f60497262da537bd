// The layers behind `onEvent`: the outermost gives a call its listener, and the innermost report each request.
import { notify } from '../base/notify.ts'
import { singleton } from '../base/singleton.ts'
import { once } from '../base/values.ts'
import { Attachment, type Call, type Layer, type Send } from '../call/call.ts'
import { type BelayEvent, type EventDetail, emit, LISTENER, type Listener } from '../call/events.ts'
import { verdictOn } from '../call/judge.ts'
import { type RequestOutcome, sendObserved } from '../call/outcome.ts'
import { withHeaders } from '../request/arguments.ts'
import { targetOf } from '../request/url.ts'
import type { Download } from '../response/download.ts'
import { downloadOf } from '../response/response.ts'
import { now, Timer } from '../signal/timer.ts'
import { ABORTED, SUCCESS, type Verdict } from '../verdict/verdict.ts'

/** A code and not the error, whose message may quote a URL or a header. */
const summarise = (call: Call, outcome: RequestOutcome) =>
  outcome.response ? { status: outcome.response.status } : { error: verdictOn(call, outcome).code }

export const listenerLayer =
  (listener: (event: BelayEvent) => void): Layer =>
  (next) =>
    function onEvent(call) {
      const subject = { method: call.method, ...targetOf(call.url) }
      const tell: Listener['tell'] = (detail, outcome) =>
        notify(listener, Object.assign(detail, subject, outcome && summarise(call, outcome)))
      return next(LISTENER.put(call, { tell, requests: 0 }))
    }

/** Made out here: a closure beside the response would keep it from being collected. */
const bodyReporter = (download: Download | undefined) => (listener: (body: { error?: string }) => void) => {
  if (!download) return notify(listener, {})
  const report = once((verdict: Verdict) => {
    unread.stop()
    notify(listener, verdict === SUCCESS || verdict === ABORTED ? {} : { error: verdict.code })
  })
  const unread = new Timer(0, () => {
    if (download.reads === 0) report(SUCCESS)
  })
  download.onDone(report)
}

/** A request whose `send` event has been given. */
interface Report {
  readonly id: number
  /** Gives its `attempt` event. A second call does nothing. */
  end(call: Call, outcome: RequestOutcome): void
}

/** Gives the report to the first request further in that asks. Any more are requests of their own. */
const TAKE_REPORT = new Attachment<() => Report | undefined>('report')

const requests = singleton('requests', () => ({ count: 0 }))

function sendUnder(report: Report, call: Call, next: Send): Promise<Response> {
  const offering = TAKE_REPORT.put(
    call,
    once(() => report),
  )
  return sendObserved(offering, next, (outcome) => report.end(call, outcome))
}

/** Gives the `send` event, and sends the call with the headers that its listener has added. */
function sendReported(call: Call, next: Send, listener: Listener, id = ++requests.count): Promise<Response> {
  const attempt = ++listener.requests
  const start = now()
  const end = once((ended: Call, outcome: RequestOutcome) => {
    const { response } = outcome
    const aborted = !response && ended.lifetime.aborted && verdictOn(ended, outcome) === ABORTED
    const detail = { type: 'attempt', id, attempt, duration: now() - start, aborted }
    Object.defineProperty(detail, 'onBodyDone', { value: bodyReporter(response && downloadOf(response)) })
    emit(ended, detail as EventDetail, aborted ? undefined : outcome)
  })
  let outgoing = call
  const setHeader = (name: string, value: string) => {
    outgoing = withHeaders(outgoing, { [name]: value })
  }
  emit(call, { type: 'send', id, attempt, setHeader })
  return sendUnder({ id, end }, outgoing, next)
}

/** Reports each attempt. Its `send` comes before the user's middleware, which so sees the listener's headers. */
export const attemptEventsLayer: Layer = (next) =>
  function reportAttempt(call) {
    call.lifetime.throwIfAborted()
    return sendReported(call, next, LISTENER.get(call) as Listener, TAKE_REPORT.get(call.above)?.()?.id)
  }

/** Reports what the user's middleware really sends: the attempt's own request as that attempt, and any more by themselves. */
export const requestEventsLayer: Layer = (next) =>
  function reportRequest(call) {
    const report = TAKE_REPORT.find(call.above)?.()
    if (report) return sendUnder(report, call, next)
    return sendReported(call, next, (LISTENER.find(call.above) ?? LISTENER.get(call)) as Listener)
  }
