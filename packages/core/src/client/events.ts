// The layers behind `onEvent`: the outermost gives a call its listener, and the innermost report each request.
import { notify } from '../base/notify.ts'
import { singleton } from '../base/singleton.ts'
import { type Call, headersOf, type Layer, type Send } from '../call/call.ts'
import type { BelayEvent, EventDetail, RequestReport } from '../call/events.ts'
import { verdictOn } from '../call/judge.ts'
import { type RequestOutcome, sendObserved } from '../call/outcome.ts'
import { targetOf } from '../request/url.ts'
import type { Download } from '../response/download.ts'
import { downloadOf } from '../response/response.ts'
import type { Outcome } from '../retry/policy.ts'
import { now, Timer } from '../signal/timer.ts'
import { ABORTED, SUCCESS } from '../verdict/verdict.ts'

/** A code and not the error, whose message may quote a URL or a header. */
const summarise = (call: Call, outcome: Outcome) =>
  outcome.response ? { status: outcome.response.status } : { error: verdictOn(call, outcome).code }

export const listenerLayer =
  (listener: (event: BelayEvent) => void): Layer =>
  (next) =>
    function onEvent(call) {
      const subject = { method: call.method, ...targetOf(call.url) }
      call.state.emit = (detail, outcome) =>
        notify(listener, Object.assign(detail, subject, outcome && summarise(call, outcome)))
      return next(call)
    }

const requests = singleton('requests', () => ({ count: 0 }))

/** The request further out that this one carries on, if no other has yet. */
function takeReportAbove({ above }: Call): RequestReport | undefined {
  const report = above?.report
  if (!report || report.isPassedOn) return undefined
  report.isPassedOn = true
  return report
}

/** Gives the `send` event, and the call with the headers that its listener has added. */
function reportSend(call: Call, counter: Call['state'], id = ++requests.count): Call {
  counter.reported = (counter.reported ?? 0) + 1
  const report = { id, attempt: counter.reported, start: now(), isPassedOn: false, outcome: { isReported: false } }
  let headers: Headers | undefined
  const setHeader = (name: string, value: string) => {
    headers ??= headersOf(call)
    headers.set(name, value)
  }
  call.state.emit?.({ type: 'send', id, attempt: report.attempt, setHeader })
  return { ...call, report, init: headers ? { ...call.init, headers } : call.init }
}

/** Made out here: a closure beside the response would keep it from being collected. */
const bodyReporter = (download: Download | undefined) => (listener: (body: { error?: string }) => void) => {
  if (!download) return notify(listener, {})
  let isReported = false
  const report = (verdict = SUCCESS) => {
    unread.stop()
    if (!isReported) notify(listener, verdict === SUCCESS || verdict === ABORTED ? {} : { error: verdict.code })
    isReported = true
  }
  const unread = new Timer(0, () => {
    if (download.reads === 0) report()
  })
  download.onDone(report)
}

/** Gives the `attempt` event, unless a request further in has given it already. */
function reportOutcome(call: Call, outcome: RequestOutcome): void {
  const { id, attempt, start, outcome: reported } = call.report as RequestReport
  if (reported.isReported) return
  reported.isReported = true
  const { response } = outcome
  const aborted = !response && call.lifetime.aborted && verdictOn(call, outcome) === ABORTED
  const detail = { type: 'attempt', id, attempt, duration: now() - start, aborted }
  Object.defineProperty(detail, 'onBodyDone', { value: bodyReporter(response && downloadOf(response)) })
  call.state.emit?.(detail as EventDetail, aborted ? undefined : { attempt, ...outcome })
}

const sendAndReport = (call: Call, next: Send) => sendObserved(call, next, (outcome) => reportOutcome(call, outcome))

/** Reports each attempt. Its `send` comes before the user's middleware, which so sees the listener's headers. */
export const attemptEventsLayer: Layer = (next) =>
  function reportAttempt(call) {
    call.lifetime.throwIfAborted()
    return sendAndReport(reportSend(call, call.state, takeReportAbove(call)?.id), next)
  }

/** Reports what the user's middleware really sends: the attempt's own request as that attempt, and any more by themselves. */
export const requestEventsLayer: Layer = (next) =>
  function reportRequest(call) {
    const attempt = takeReportAbove(call)
    const reported = attempt
      ? { ...call, report: { ...attempt, isPassedOn: false } }
      : reportSend(call, (call.above ?? call).state)
    return sendAndReport(reported, next)
  }
