// The same random things are done to the platform's fetch and to Belay, and nothing may tell them apart.
import { Readable } from 'node:stream'
import { NOWHERE, serve } from '@belay/testkit'
import * as fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { createFetch, install, timeout } from '../index.ts'

const settings = (numRuns) => ({ seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? numRuns) })
const oneOf = (table) => fc.constantFrom(...Object.keys(table))
const bytes = (text) => new TextEncoder().encode(text)
const turn = () => new Promise(setImmediate)

const wrappers = {
  client: (fetch) => createFetch({ fetch, retry: false, timeout: 9000 }),
  'client over a middleware': (fetch) => createFetch({ fetch: timeout(9000)(fetch) }),
}

/** A result or an error, as plain data. */
async function outcomeOf(run) {
  try {
    return { value: await run() }
  } catch (error) {
    return { error: error?.name ?? error }
  }
}

const bodies = {
  none: () => undefined,
  null: () => null,
  empty: () => '',
  text: () => 'é',
  number: () => 5,
  object: () => ({ toString: () => 'object' }),
  'object with a pipe': () => ({ pipe: 1 }),
  view: () => new DataView(bytes('xbodyx').buffer, 1, 4),
  words: () => Uint16Array.of(1, 2),
  blob: () => new Blob(['blob'], { type: 'a/b' }),
  'params of a subclass': () =>
    new (class extends URLSearchParams {
      constructor(term) {
        super({ term })
      }
    })('a'),
  params: () => new URLSearchParams({ a: 'é' }),
  stream: () => new Blob(['stream']).stream(),
  'locked stream': () => {
    const stream = new Blob(['stream']).stream()
    stream.getReader()
    return stream
  },
  async *generator() {
    yield 'text'
    yield bytes('')
    yield bytes('bytes').buffer
  },
  'Node stream': () => Readable.from([Buffer.from('node')]),
}
const headerKinds = {
  none: () => undefined,
  null: () => null,
  record: () => ({ 'X-Mixed': 'a', 'x-mixed': 'b' }),
  'bare record': () => Object.assign(Object.create(null), { 'X-Bare': 1 }),
  pairs: () => [
    ['X-Pair', 'a'],
    ['X-Pair', 'b'],
  ],
  Headers: () => new Headers({ 'X-Class': 'a' }),
  Map: () => new Map([['X-Map', 'a']]),
  iterator: () => [['X-Once', 'a']].values(),
  'bad name': () => ({ 'a b': 'c' }),
  'bad pair': () => [['a']],
}
const signals = {
  none: () => undefined,
  null: () => null,
  live: () => new AbortController().signal,
  aborted: () => AbortSignal.abort('left'),
  zero: () => 0,
  object: () => ({}),
}
const initKinds = {
  plain: (fields) => fields,
  inherited: (fields) => Object.create(fields),
  getters: (fields) =>
    Object.create(
      Object.defineProperties(
        {},
        Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, { get: () => value }])),
      ),
    ),
  none: () => undefined,
  null: () => null,
}
const inputs = {
  string: (url) => url,
  URL: (url) => new URL(url),
  stringable: (url) => ({ toString: () => url }),
  'URL of a library': (url) => ({ toString: () => url, clone() {} }),
  invalid: () => 'http://',
  Request: (url) => new Request(url, { headers: { 'X-Request': 'a' } }),
  'Request with a body': (url) => new Request(url, { method: 'PUT', body: 'request' }),
  'used Request': (url) => {
    const request = new Request(url, { method: 'PUT', body: 'request' })
    request.text()
    return request
  },
  'aborted Request': (url) => new Request(url, { method: 'POST', body: 'request', signal: AbortSignal.abort('gone') }),
}

test('the server gets the same request, however the arguments are given', async () => {
  const { url, hits } = await serve((res) => res.end(JSON.stringify(res.req.rawHeaders)))
  const calls = fc.record({
    input: oneOf(inputs),
    init: oneOf(initKinds),
    method: fc.constantFrom(undefined, 'GET', 'put', 'POST', 'PUT', 'DELETE', 'TRACE'),
    body: fc.oneof(fc.constant('none'), oneOf(bodies)),
    headers: oneOf(headerKinds),
    signal: fc.oneof(fc.constant('none'), oneOf(signals)),
    duplex: fc.constantFrom('half', 'half', undefined),
  })
  async function observe(fetch, { method, duplex, ...kinds }) {
    const input = inputs[kinds.input](url)
    const fields = {
      method,
      duplex,
      body: bodies[kinds.body](),
      headers: headerKinds[kinds.headers](),
      signal: signals[kinds.signal](),
    }
    hits.length = 0
    const outcome = await outcomeOf(async () => (await fetch(input, initKinds[kinds.init](fields))).json())
    return { outcome, inputUsed: input.bodyUsed, got: hits.map((hit) => [hit.method, hit.path, `${hit.body}`]) }
  }
  const check = async (call, wrapper) => {
    expect(await observe(wrappers[wrapper](fetch), call)).toEqual(await observe(fetch, call))
  }
  await fc.assert(fc.asyncProperty(calls, oneOf(wrappers), check), {
    ...settings(400),
    examples: [
      { input: 'string', body: 'locked stream' },
      { input: 'used Request', body: 'none' },
    ].map((kinds) => [
      { init: 'plain', method: 'PUT', headers: 'none', signal: 'aborted', duplex: 'half', ...kinds },
      'client',
    ]),
  })
})

test('it has the name and length of fetch, installed too', () => {
  const signature = ({ name, length }) => [name, length]
  const expected = signature(fetch)
  onTestFinished(install())
  expect([createFetch(), fetch].map(signature)).toEqual([expected, expected])
})

/** Things to do to a response. `held` has its clones, and the reader that was taken last. */
const actions = {
  text: (response) => response.text(),
  json: (response) => response.json(),
  bytes: async (response) => [...(await response.bytes())],
  blob: async (response) => (await response.blob()).size,
  formData: (response) => response.formData(),
  look: (response) => Object.is(response.body, response.body),
  clone: (response, held) => held.responses.push(response.clone()),
  cancel: (response) => void response.body.cancel().catch(() => {}),
  lock(response, held) {
    held.reader = response.body.getReader()
  },
  read: async (_, held) => held.reader && (await held.reader.read()).done,
  release: (_, held) => held.reader?.releaseLock(),
  'cancel the reader': (_, held) => void held.reader?.cancel().catch(() => {}),
  async pipeTo(response) {
    const piped = response.body.pipeTo(new WritableStream())
    return [response.bodyUsed, await piped]
  },
  pipeThrough: (response) => new Response(response.body.pipeThrough(new TransformStream())).text(),
  tee: (response) => Promise.all(response.body.tee().map((branch) => new Response(branch).text())),
  rebuild: (response) => new Response(response.body).text(),
}

async function perform(fetch, url, script) {
  const held = { responses: [await fetch(url)] }
  const log = []
  for (const [name, index] of script) {
    const response = held.responses[index % held.responses.length]
    const outcome = await outcomeOf(() => actions[name](response, held))
    await turn()
    log.push([name, outcome, held.responses.map(({ bodyUsed }) => bodyUsed), name === 'look' || response.body.locked])
  }
  return log
}

const scripts = fc.array(fc.tuple(oneOf(actions), fc.nat(2)), { minLength: 1, maxLength: 6 })

test('a body behaves the same, whatever is done to it in whatever order', async () => {
  const { url } = await serve((res) => res.end('{"a":"é"}'))
  const check = async (script, wrapper) => {
    expect(await perform(wrappers[wrapper](fetch), url, script)).toEqual(await perform(fetch, url, script))
  }
  await fc.assert(fc.asyncProperty(scripts, oneOf(wrappers), check), settings(400))
})

test('so does a body with odd chunks, or one that fails', async () => {
  const chunks = {
    bytes: () => bytes('1'),
    empty: () => bytes(''),
    text: () => '1',
    null: () => null,
    buffer: () => new ArrayBuffer(1),
  }
  const check = async (kinds, isFailing, script, wrapper) => {
    // A clone reads ahead, and Belay sees a failure only from the first read on: a listed difference.
    fc.pre(!isFailing || !script.some(([name]) => name === 'clone'))
    const mock = async () => {
      const left = kinds.map((kind) => chunks[kind]())
      const finish = (out) => (isFailing ? out.error(new RangeError('source')) : out.close())
      return new Response(
        new ReadableStream(
          { pull: (out) => (left.length ? out.enqueue(left.shift()) : finish(out)) },
          { highWaterMark: 0 },
        ),
      )
    }
    expect(await perform(wrappers[wrapper](mock), NOWHERE, script)).toEqual(await perform(mock, NOWHERE, script))
  }
  await fc.assert(
    fc.asyncProperty(fc.array(oneOf(chunks), { maxLength: 3 }), fc.boolean(), scripts, oneOf(wrappers), check),
    settings(400),
  )
})

test('and one that is aborted at any point', async () => {
  const { url } = await serve((res) => res.write('half'))
  const before = fc.array(fc.tuple(fc.constantFrom('look', 'lock', 'release'), fc.constant(0)), { maxLength: 3 })
  const check = async (first, then, wrapper) => {
    const run = (fetch) => {
      const controller = new AbortController()
      actions.abort = () => controller.abort()
      return perform((url) => fetch(url, { signal: controller.signal }), url, [...first, ['abort', 0], ...then])
    }
    expect(await run(wrappers[wrapper](fetch))).toEqual(await run(fetch))
  }
  await fc.assert(fc.asyncProperty(before, scripts, oneOf(wrappers), check), settings(200))
})
