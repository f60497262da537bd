import type { BelayEvent } from '@belay/core'
import {
  context,
  propagation,
  type Span,
  SpanKind,
  SpanStatusCode,
  type Tracer,
  type TracerProvider,
  trace,
} from '@opentelemetry/api'
import { methodOf, outcomeOf, targetOf } from './attributes.ts'

type EventOf<Type> = Extract<BelayEvent, { type: Type }>

/**
 * The requests in flight, by id: every `send` is followed by its `attempt`. Listeners share them, so that a request which
 * passes through two clients has one span.
 */
const inFlight = new WeakMap<TracerProvider, Map<number, Span>>()

function startSpan(tracer: Tracer, event: EventOf<'send'>): Span {
  const method = methodOf(event)
  const span = tracer.startSpan(method === '_OTHER' ? 'HTTP' : method, {
    kind: SpanKind.CLIENT,
    attributes: {
      'http.request.method': method,
      ...(method === '_OTHER' && { 'http.request.method_original': event.method }),
      ...(event.attempt > 1 && { 'http.request.resend_count': event.attempt - 1 }),
      ...targetOf(event),
    },
  })
  propagation.inject(trace.setSpan(context.active(), span), event, {
    set: (carrier, name, value) => carrier.setHeader(name, value),
  })
  return span
}

function endSpan(span: Span, event: EventOf<'attempt'>): void {
  // A middleware may have completed the URL since.
  span.setAttributes(targetOf(event))
  const end = ({ error = event.error }: { error?: string }) => {
    const outcome = outcomeOf({ status: event.status, error })
    span.setAttributes(outcome)
    if (outcome['error.type']) span.setStatus({ code: SpanStatusCode.ERROR })
    span.end()
  }
  // A span that has failed already has nothing to learn from its body.
  if (event.status !== undefined && event.status < 400) event.onBodyDone(end)
  else end({})
}

/** One client span per request, until its body is done. */
export function recordSpans(provider: TracerProvider, scope: string): (event: BelayEvent) => void {
  const tracer = provider.getTracer(scope)
  const open = inFlight.get(provider) ?? new Map<number, Span>()
  inFlight.set(provider, open)
  return (event) => {
    if (event.type === 'send' && !open.has(event.id)) open.set(event.id, startSpan(tracer, event))
    if (event.type !== 'attempt') return
    const span = open.get(event.id)
    open.delete(event.id)
    if (span) endSpan(span, event)
  }
}
