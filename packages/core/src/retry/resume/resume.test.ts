import { randomBytes } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import {
  collectGarbage,
  file,
  hang,
  listenersOn,
  rejection,
  reset,
  runScript,
  serve,
  serveFile,
  status,
  until,
} from '@belay/testkit'
import * as fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { createApi, createFetch, describeError, fetchJson, install } from '../../index.ts'
import { finish, simulatedOrigin } from '../../limits/origins.test-kit.ts'

const KIB = 1024
const content = randomBytes(400 * KIB)
const client = (options?) => createFetch({ retry: { delay: 0 }, ...options })
const read = async (pending) => Buffer.from(await (await pending).arrayBuffer())
const cutFile = file(content, { cutAfter: 100 * KIB })
const OLD = 'Sun, 06 Nov 1994 08:49:37 GMT'

test.each([
  ['a strong ETag', { etag: '"a"' }],
  ['an old date', { 'last-modified': OLD }],
])('a download with %s goes on after each cut, through the middleware and the limits', async (_, headers) => {
  const { url, hits } = await serveFile(content, { cutAfter: 100 * KIB, headers })
  const { signal } = new AbortController()
  const [events, progress] = [[], []]
  const sign = (next) => (input, init) => next(input, { ...init, headers: { ...init.headers, signed: 'yes' } })
  const fetch = client({ signal, use: [sign], concurrency: 1, onEvent: (event) => events.push(event) })
  expect((await read(fetch(url, { belay: { onProgress: (each) => progress.push(each) } }))).equals(content)).toBe(true)
  expect(hits.map((hit) => [hit.headers.range, hit.headers.signed])).toEqual(
    [undefined, ...[100, 200, 300].map((kib) => `bytes=${kib * KIB}-`)].map((range) => [range, 'yes']),
  )
  expect(events.filter(({ type }) => type === 'resume').map(({ offset }) => offset / KIB)).toEqual([100, 200, 300])
  expect([progress.at(-1), listenersOn(signal)]).toEqual([{ loaded: content.length, total: content.length }, 0])
})

test.each([
  ['a weak ETag', { headers: { etag: 'W/"a"', 'last-modified': OLD } }],
  ['no validator', { headers: {} }],
  ['a date in this very second', { headers: { 'last-modified': OLD, date: OLD } }],
  ['an encoding', { headers: { etag: '"a"', 'content-encoding': 'gzip' } }],
  ['resume: false', {}, { retry: { resume: false } }],
  ['retry: false', {}, { retry: false }],
  ['a PUT', {}, {}, { method: 'PUT' }],
  [
    'a body that a middleware rebuilt',
    {},
    {
      use: [
        (next) =>
          (...call) =>
            next(...call).then((r) => new Response(r.body, r)),
      ],
    },
  ],
])('with %s it does not', async (_, served, options?, init?) => {
  const { url, hits } = await serveFile(gzipSync(content), { cutAfter: 100 * KIB, ...served })
  expect(describeError(await rejection(read(client(options)(url, init)))).code).toBe('NETWORK')
  expect(hits).toHaveLength(1)
})

test('cuts with little progress use up the attempts, and the read fails with the first error', async () => {
  const { url, hits } = await serveFile(content, { cutAfter: KIB })
  const { signal } = new AbortController()
  const error = await rejection(read(client({ signal })(url)))
  expect([error.message, hits.length, listenersOn(signal)]).toEqual(['terminated', 3, 0])
})

test('a stall is resumed, and so is a resume that fails at first', async () => {
  const stalling = (res) => res.writeHead(200, { etag: '"1"' }).write(content.subarray(0, 100 * KIB))
  const { url, hits } = await serve(stalling, status(503), file(content))
  expect((await read(client({ idleTimeout: 200 })(url))).equals(content)).toBe(true)
  expect(hits[0].cut).toBe(true)
})

test.each([
  ['the total timeout', (controller) => ({ timeout: 500, signal: controller.signal }), 'TIMEOUT'],
  [
    'an abort',
    (controller) => ({ signal: controller.signal, onEvent: ({ attempt }) => attempt === 2 && controller.abort() }),
    'ABORTED',
  ],
])('%s ends a resume', async (_, options, code) => {
  const { url } = await serve(cutFile, hang)
  const controller = new AbortController()
  const error = await rejection(read(client(options(controller))(url)))
  expect([describeError(error).code, listenersOn(controller.signal)]).toEqual([code, 0])
})

test('a reader that cancels or is dropped after a resume closes the connection', async () => {
  for (const leave of [(reader) => reader.cancel(), () => {}]) {
    const part = { 'content-range': `bytes ${100 * KIB}-${content.length - 1}/${content.length}`, etag: '"1"' }
    const { url, hits } = await serve(cutFile, (res) => res.writeHead(206, part).write('x'))
    const { signal } = new AbortController()
    await client({ signal })(url).then(async ({ body }) => {
      const reader = body.getReader()
      for (let size = 0; size <= 100 * KIB; ) size += (await reader.read()).value.length
      leave(reader)
    })
    await until(async () => (await collectGarbage()) && hits[1].cut)
    expect(listenersOn(signal)).toBe(0)
  }
})

test('a script that stops reading after a resume ends by itself', async () => {
  const { url } = await serveFile(content.subarray(0, 101 * KIB), { cutAfter: 100 * KIB })
  const script = `import { createFetch } from '@belay/core'
    globalThis.reader = (await createFetch({ timeout: 99_000, retry: { delay: 20 } })('${url}')).body.getReader()
    let size = 0
    while (size <= ${100 * KIB}) size += (await reader.read()).value.length
    console.log(size)`
  expect(await runScript(script, import.meta.dirname)).toBe(`${101 * KIB}`)
})

test('a response and its clone both arrive whole', async () => {
  const response = await client()((await serve(cutFile)).url)
  const copies = await Promise.all([response.clone(), response].map(read))
  expect(copies.map((copy) => copy.equals(content))).toEqual([true, true])
})

test('fetchJson resumes, and a client over the installed fetch resumes once', async () => {
  onTestFinished(install({ concurrency: 1 }))
  const { url, hits } = await serveFile(Buffer.from(JSON.stringify('x'.repeat(250 * KIB))), { cutAfter: 100 * KIB })
  expect([(await fetchJson(url, { fetch: client() })).length, hits.length]).toEqual([250 * KIB, 3])
})

test('whatever the server does, the reader gets one version whole, or an error after a part of one', async () => {
  const versions = [randomBytes(3000), randomBytes(3000), randomBytes(2000)]
  const steps = fc.record({
    version: fc.constantFrom(0, 0, 0, 0, 0, 1, 2),
    range: fc.constantFrom(...Array(5).fill('right'), 'short', 'ignored', 'early', 'late', 'overlong', 'no If-Range'),
    end: fc.constantFrom('whole', 'whole', 'cut', 'cut', 'stall', 'quiet end', 'reset', 'busy'),
    bytes: fc.integer({ min: 0, max: 1500 }),
    hasLength: fc.boolean(),
  })
  const answer =
    (step) =>
    (res, count, { headers }) => {
      if (count > 1 && step.end === 'reset') return reset(res)
      if (count > 1 && step.end === 'busy') return status(503)(res)
      const [body, etag] = [versions[step.version], `"${step.version}"`]
      const isPart =
        headers.range && step.range !== 'ignored' && (headers['if-range'] === etag || step.range === 'no If-Range')
      const from = isPart
        ? Math.max(0, Number(/\d+/.exec(headers.range)) + ({ early: -1, late: 1 }[step.range] ?? 0))
        : 0
      const to = isPart && step.range === 'short' ? Math.min(from + 500, body.length) : body.length
      const part = Buffer.concat([body.subarray(from, to), Buffer.alloc(isPart && step.range === 'overlong' ? 9 : 0)])
      if (isPart) res.setHeader('content-range', `bytes ${from}-${to - 1}/${body.length}`)
      if (step.hasLength) res.setHeader('content-length', part.length)
      res.writeHead(isPart ? 206 : 200, { etag }).flushHeaders()
      // A response that is whole but never ended would hold up the next one on its connection.
      const isAllSent = step.hasLength && step.bytes >= part.length
      if (isAllSent || (count > 1 && step.end === 'whole')) return res.end(part)
      if (isPart && step.end === 'quiet end' && !step.hasLength) return res.end(part.subarray(0, step.bytes))
      res.write(part.subarray(0, step.bytes), () => step.end === 'stall' || setTimeout(() => res.socket?.end(), 3))
    }
  let wholes = 0
  const check = async (script) => {
    const { url, close } = await serve(...script.map(answer))
    const { signal } = new AbortController()
    const chunks = []
    const response = await createFetch({ signal, idleTimeout: 25, retry: { delay: 0, attempts: 5 } })(url)
    const sink = new WritableStream({ write: (chunk) => void chunks.push(chunk) })
    const isWhole = await response.body.pipeTo(sink).then(
      () => true,
      () => false,
    )
    const [got, version] = [Buffer.concat(chunks), versions[script[0].version]]
    expect(got.equals(isWhole ? version : version.subarray(0, got.length))).toBe(true)
    await until(() => listenersOn(signal) === 0)
    if (isWhole) wholes++
    await close()
  }
  await fc.assert(fc.asyncProperty(fc.array(steps, { minLength: 2, maxLength: 5 }), check), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 150),
  })
  expect(wholes).toBeGreaterThan(10)
})

test('a download outlasts a restart of its origin', async () => {
  const headers = { etag: '"v1"', 'content-length': '4' }
  const named = (response) => Object.defineProperty(response, 'url', { value: 'http://127.0.0.1:1/' })
  let chunks = 0
  const cut = new ReadableStream(
    {
      pull: (out) => (chunks++ ? out.error(new TypeError('terminated')) : out.enqueue(Buffer.from('ab'))),
    },
    { highWaterMark: 0 },
  )
  const { fetch } = simulatedOrigin(({ time }) => {
    if (time === 0) return named(new Response(cut, { headers }))
    if (time < 30_000) return 502
    return named(new Response('cd', { status: 206, headers: { etag: '"v1"', 'content-range': 'bytes 2-3/4' } }))
  })
  expect(await finish(createFetch({ fetch })('http://127.0.0.1:1/').then((response) => response.text()))).toBe('abcd')
})

test.each([
  ['a mirror with the same tag and length gives the rest', 206, /^abcd$/],
  ['a refusal of the rest is named among the causes', 403, /^terminated: .* cut at byte 2, .* answered 403$/],
])('%s', async (_, code, outcome) => {
  const etag = '"v1"'
  const first = await serve((res) =>
    res.writeHead(200, { etag, 'content-length': 4 }).write('ab', () => res.socket.end()),
  )
  const second = await serve(status(code, { etag, 'content-range': 'bytes 2-3/4' }, 'cd'))
  const { url } = await serve(...[first, second].map((mirror) => status(302, { location: mirror.url })))
  const response = await createApi({ baseUrl: url, retry: { delay: 0 } }).fetch('/')
  expect(await response.text().catch((error) => `${error.message}: ${error.cause.message}`)).toMatch(outcome)
})
