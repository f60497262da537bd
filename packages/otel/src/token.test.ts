import { createApi } from '@belay/core'
import { rejection, reset, serve, status } from '@belay/testkit'
import { InMemorySpanExporter, SimpleSpanProcessor, TracerProvider } from '@opentelemetry/sdk-trace'
import { expect, test } from 'vitest'
import { telemetry } from './index.ts'

test("each of an api's requests has a span, and none holds its token or the key in its base URL", async () => {
  const exporter = new InMemorySpanExporter()
  const tracerProvider = new TracerProvider({ spanProcessors: [new SimpleSpanProcessor({ exporter })] })
  const { url, hits } = await serve(status(401), reset, status(403, {}, 'Not for Bearer secret-token'))
  const onEvent = telemetry({ tracerProvider })
  const api = createApi({ baseUrl: `${url}?key=secret-key`, token: () => 'secret-token', retry: { delay: 0 }, onEvent })
  await rejection(api.get('/'))

  const spans = exporter
    .getFinishedSpans()
    .map(({ name, attributes, status, events }) => [name, attributes, status, events])
  expect([hits.at(-1).headers.authorization, spans.length]).toEqual(['Bearer secret-token', 3])
  expect(JSON.stringify(spans)).not.toContain('secret')
})
