// What someone sees in a log at three in the morning.
import { inspect } from 'node:util'
import {
  drip,
  hang,
  json,
  listenersOn,
  NOWHERE,
  never,
  rejection,
  reset,
  serve,
  stall,
  status,
  stubFetch,
} from '@belay/testkit'
import { expect, test } from 'vitest'
import { z } from 'zod'
import {
  batch,
  createFetch,
  describeError,
  fetchJson,
  scope,
  sleep,
  timeout,
  withRetry,
  withTimeout,
} from '../index.ts'

const quick = { retry: { delay: 0 } }
const logged = (error) => inspect(error, { depth: 9 }) + JSON.stringify(error) + describeError(error).message

test.each([
  ['a total timeout', hang, (url) => createFetch({ timeout: 50 })(url)],
  ['a lone middleware’s', hang, (url) => timeout(50)(fetch)(url)],
  ['an attempt’s, after retries', hang, (url) => createFetch({ ...quick, attemptTimeout: 20 })(url)],
  ['one through use', hang, (url) => createFetch({ timeout: 50, use: [(next) => next] })(url)],
  ['that of fetchJson, in the body', stall, (url) => fetchJson(url, { idleTimeout: 20, ...quick })],
  ['one in text()', stall, async (url) => await (await createFetch({ idleTimeout: 20 })(url)).text()],
  [
    'one in a stream',
    stall,
    async (url) => await (await createFetch({ idleTimeout: 20 })(url)).body.pipeTo(new WritableStream()),
  ],
  ['a task’s', hang, () => withTimeout(never, { timeout: 5 })],
  ['a scope’s', hang, () => scope(() => sleep(9000), { timeout: 5 })],
  ['that of a task’s attempt', hang, () => withRetry(never, { attemptTimeout: 5, shouldRetry: () => false })],
  [
    'an item’s',
    hang,
    () => batch([1], never, { itemTimeout: 5 }).then(({ failed }) => Promise.reject(failed[0].cause)),
  ],
])('the stack of %s names the caller', async (_, answer, run) => {
  const { url } = await serve(answer)
  async function loadInvoices() {
    await run(url)
  }
  const error = await rejection(loadInvoices())
  expect(error.stack).toMatch(/^TimeoutError: .*loadInvoices/s)
})

test('a log shows each attempt', async () => {
  const { url } = await serve(status(502), status(504), reset)
  const log = inspect(await rejection(createFetch(quick)(url)))
  expect(log).toMatch(/502, 504, (ECONNRESET|UND_ERR_SOCKET)/)
  expect(log).not.toContain('[Object]')
})

test.each([
  ['/hooks/q7Zk2LmW9xPa4RtYc8NvB3sD', '/hooks/q7Zk...'],
  ['/bot123456789:AAHdqTcvCH1vGWJxfSeofSAs0K5/send', '/bot1.../send'],
  ['/users/123e4567-e89b-12d3-a456-426614174000', '/users/123e4567-e89b-12d3-a456-426614174000'],
  ['/a-long-name-with-no-digit-in-it-at-all', '/a-long-name-with-no-digit-in-it-at-all'],
])('%s is named as %s', async (path, shown) => {
  const events = []
  const client = createFetch({ fetch: never, timeout: 1, onEvent: (event) => events.push(event.path) })
  expect((await rejection(client(`http://127.0.0.1:1${path}`))).message).toContain(`:1${shown} timed out`)
  expect(new Set(events)).toEqual(new Set([shown]))
})

test.each([
  ['an error’s body', json({ email: 'secret' }, 422)],
  ['a body that is not JSON', status(200, {}, 'secret')],
  ['a body that the schema refuses', json({ secret: 'secret' })],
])('%s stays out of the log', async (_, answer) => {
  const schema = z.any().refine(() => false, { error: ({ input }) => JSON.stringify(input) })
  expect(logged(await rejection(fetchJson((await serve(answer)).url, { schema })))).not.toContain('secret')
})

test.each([
  ['JSON', json({ a: 1 }, 400), { a: 1 }],
  ['JSON under another type', status(400, {}, '[1]'), [1]],
  ['text', status(400, {}, '42'), '42'],
  ['broken JSON', status(400, { 'content-type': 'application/json' }, '{'), '{'],
  ['nothing', status(400, {}, ''), undefined],
])('an HttpError has %s as its data, and holds nothing', async (_, answer, data) => {
  const { signal } = new AbortController()
  const error = await rejection(createFetch({ throwOnError: true, signal })((await serve(answer)).url))
  expect([error.data, listenersOn(signal), error.response.bodyUsed]).toEqual([data, 0, false])
})

test.each([
  ['long', status(400, {}, 'x'.repeat(65_537)), 65_537],
  ['slow', drip(30, 50, 400), 30],
])('a %s body leaves no data, and can be read whole', async (_, answer, length) => {
  const error = await rejection(fetchJson((await serve(answer)).url))
  expect([error.data, (await error.response.text()).length]).toEqual([undefined, length])
})

test('reading ahead leaves time to throw the status, and yields to an abort', async () => {
  const fetch = stubFetch(() => new Response(new ReadableStream(), { status: 400 }))
  const client = createFetch({ fetch, throwOnError: true })
  expect((await rejection(client(NOWHERE, { belay: { timeout: 400 } }))).name).toBe('HttpError')
  const signal = AbortSignal.timeout(20)
  expect(await rejection(fetchJson(NOWHERE, { fetch: createFetch({ fetch }), signal }))).toBe(signal.reason)
})
