import { createFetch, install } from '@belay/core'
import {
  cutOff,
  NOWHERE,
  never,
  ok,
  rejection,
  reset,
  serve,
  serveFile,
  status,
  stubFetch,
  until,
} from '@belay/testkit'
import { context, propagation, SpanKind, SpanStatusCode } from '@opentelemetry/api'
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks'
import { W3CTraceContextPropagator } from '@opentelemetry/core'
import { UndiciInstrumentation } from '@opentelemetry/instrumentation-undici'
import {
  AggregationTemporality,
  InMemoryMetricExporter,
  MeterProvider,
  PeriodicExportingMetricReader,
} from '@opentelemetry/sdk-metrics'
import { InMemorySpanExporter, SimpleSpanProcessor, TracerProvider } from '@opentelemetry/sdk-trace'
import { expect, onTestFinished, test } from 'vitest'
import { telemetry } from './index.ts'

context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable())
propagation.setGlobalPropagator(new W3CTraceContextPropagator())

function setUp(clientOptions?, options?) {
  const exporter = new InMemorySpanExporter()
  const tracerProvider = new TracerProvider({ spanProcessors: [new SimpleSpanProcessor({ exporter })] })
  const reader = new PeriodicExportingMetricReader({
    exporter: new InMemoryMetricExporter(AggregationTemporality.CUMULATIVE),
  })
  const meterProvider = new MeterProvider({ readers: [reader] })
  onTestFinished(() => meterProvider.shutdown())
  const onEvent = telemetry({ tracerProvider, meterProvider, ...options })
  async function metrics() {
    const list = (await reader.collect()).resourceMetrics.scopeMetrics.flatMap((each) => each.metrics)
    return Object.fromEntries(list.map(({ descriptor, dataPoints }) => [descriptor.name, dataPoints]))
  }
  const client = createFetch({ retry: { delay: 0 }, onEvent, ...clientOptions })
  return { client, onEvent, tracerProvider, metrics, spans: () => exporter.getFinishedSpans() }
}

test('each attempt is a client span under the caller’s, which the server is told of', async () => {
  const { url, hits } = await serve(reset, status(503), ok)
  const { client, tracerProvider, spans } = setUp()
  const parent = await tracerProvider
    .getTracer('test')
    .startActiveSpan('parent', (span) => client(`${url}/a?secret`).then(() => span))
  await until(() => spans().length === 3)
  const common = {
    'http.request.method': 'GET',
    'url.full': `${url}/a`,
    'server.address': '127.0.0.1',
    'server.port': Number(new URL(url).port),
  }
  expect(spans().map((span) => span.attributes)).toEqual([
    { ...common, 'error.type': 'NETWORK' },
    { ...common, 'http.request.resend_count': 1, 'http.response.status_code': 503, 'error.type': '503' },
    { ...common, 'http.request.resend_count': 2, 'http.response.status_code': 200 },
  ])
  expect(spans().map((span) => span.status.code)).toEqual([
    SpanStatusCode.ERROR,
    SpanStatusCode.ERROR,
    SpanStatusCode.UNSET,
  ])
  for (const [index, span] of spans().entries()) {
    expect(span).toMatchObject({ name: 'GET', kind: SpanKind.CLIENT, parentSpanContext: parent.spanContext() })
    expect(hits[index].headers.traceparent).toContain(span.spanContext().spanId)
  }
})

test('a caller’s abort is no error, and a timeout is', async () => {
  const { client, spans } = setUp({ fetch: never, timeout: 30 })
  const controller = new AbortController()
  const calls = [client(NOWHERE, { signal: controller.signal }), client(NOWHERE)]
  controller.abort(new Error('left'))
  await Promise.allSettled(calls)
  expect(spans().map((span) => [span.status.code, span.attributes['error.type']])).toEqual([
    [SpanStatusCode.UNSET, undefined],
    [SpanStatusCode.ERROR, 'TIMEOUT'],
  ])
})

test('retries, give-ups, hedges and the circuit are measured', async () => {
  const { client, metrics } = setUp({
    fetch: stubFetch(never, 200, 503),
    hedge: { delay: 5 },
    circuitBreaker: { minimumCalls: 4 },
  })
  await client(NOWHERE)
  await client(NOWHERE)
  expect(await metrics()).toMatchObject({
    'belay.hedges': [{ value: 1 }],
    'belay.retries': [{ value: 2, attributes: { 'error.type': '503' } }],
    'belay.give_ups': [{ value: 1, attributes: { 'belay.reason': 'exhausted' } }],
    'belay.circuit.state': [{ value: 2, attributes: { 'server.address': '127.0.0.1' } }],
  })
})

test('beside the undici instrumentation, spans: false leaves one span per attempt, and the metrics', async () => {
  const { url } = await serve(status(503), ok)
  const { client, tracerProvider, spans, metrics } = setUp({}, { spans: false })
  const undici = new UndiciInstrumentation()
  undici.setTracerProvider(tracerProvider)
  onTestFinished(() => undici.disable())
  await (await client(url)).text()
  expect(spans().map((span) => span.attributes['http.response.status_code'])).toEqual([503, 200])
  expect(await metrics()).toMatchObject({ 'belay.retries': [{ value: 1 }] })
})

test('a request through a client and the installed fetch has one span', async () => {
  const { url, hits } = await serve(status(503), ok)
  const { client, tracerProvider, spans } = setUp()
  onTestFinished(install({ onEvent: telemetry({ tracerProvider }) }))
  await (await client(url)).text()
  expect(spans().map((span) => span.attributes['http.response.status_code'])).toEqual([503, 200])
  expect(hits.map((hit) => hit.headers.traceparent.split('-')[2])).toEqual(
    spans().map((span) => span.spanContext().spanId),
  )
})

test('a body that is cut off fails its span', async () => {
  const { client, spans } = setUp()
  await rejection((await client((await serve(cutOff)).url)).text())
  expect(spans()).toMatchObject([
    {
      status: { code: SpanStatusCode.ERROR },
      attributes: { 'http.response.status_code': 200, 'error.type': 'NETWORK' },
    },
  ])
})

test('each part of a resumed download has a span, and the resume is counted', async () => {
  const { url } = await serveFile(Buffer.alloc(2000), { cutAfter: 1000 })
  const { client, spans, metrics } = setUp()
  await (await client(url)).arrayBuffer()
  expect(spans().map(({ attributes }) => [attributes['http.response.status_code'], attributes['error.type']])).toEqual([
    [200, 'NETWORK'],
    [206, undefined],
  ])
  expect(await metrics()).toMatchObject({ 'belay.resumes': [{ value: 1 }] })
})

test('a span says what a middleware really sent: its whole URL, and each request', async () => {
  const { url, hits } = await serve(status(401), ok)
  const twice = (next) => async (path, init) => (await next(url + path, init)) && next(url + path, init)
  const { client, spans } = setUp({ use: [twice] })
  await (await client('/users')).text()
  expect(spans().map(({ attributes }) => attributes)).toMatchObject([
    { 'url.full': `${url}/users`, 'server.address': '127.0.0.1', 'http.response.status_code': 401 },
    { 'url.full': `${url}/users`, 'http.request.resend_count': 1, 'http.response.status_code': 200 },
  ])
  expect(hits[0].headers.traceparent).not.toBe(hits[1].headers.traceparent)
})

test('a learned quota is measured', async () => {
  const headers = { 'ratelimit-policy': '"api";q=50;w=1', ratelimit: '"api";r=0;t=1' }
  const fetch = stubFetch(200, 200, () => new Response(null, { status: 429, headers }), 200)
  const { client, metrics } = setUp({ fetch, rateLimit: true })
  await Promise.all([client(NOWHERE), client(NOWHERE), client(NOWHERE)])
  expect(await metrics()).toMatchObject({ 'belay.limit.rate': [{ attributes: { 'server.address': '127.0.0.1' } }] })
})

test('waits are counted and timed in seconds, by their reason', async () => {
  const { onEvent, metrics } = setUp()
  const wait = { type: 'wait', method: 'GET', origin: 'https://api.test', path: '/' } as const
  onEvent({ ...wait, reason: 'outage', delay: 250 })
  onEvent({ ...wait, reason: 'outage', delay: 500, method: 'POST' })
  onEvent({ ...wait, reason: 'quota', delay: 60_000 })
  const [outage, quota] = ['outage', 'quota'].map((reason) => ({
    'belay.reason': reason,
    'server.address': 'api.test',
  }))
  expect(await metrics()).toMatchObject({
    'belay.waits': [
      { attributes: outage, value: 2 },
      { attributes: quota, value: 1 },
    ],
    'belay.wait.duration': [
      { attributes: outage, value: { count: 2, sum: 0.75 } },
      { attributes: quota, value: { count: 1, sum: 60 } },
    ],
  })
})

test('a refusal that pauses a client is a wait for its quota', async () => {
  const { url } = await serve(status(429, { 'retry-after': '1' }), ok)
  const { client, metrics } = setUp({ rateLimit: true })
  await (await client(url)).text()
  expect(await metrics()).toMatchObject({ 'belay.waits': [{ value: 1, attributes: { 'belay.reason': 'quota' } }] })
})

test('a misspelt option is refused', () => {
  expect(() => telemetry({ span: false })).toThrow('no option span')
})
