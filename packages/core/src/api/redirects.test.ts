import { inspect } from 'node:util'
import { json, refusing, rejection, serve, status } from '@belay/testkit'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { createApi, describeError } from '../index.ts'

const to = (location, code = 302) => status(code, { location })

test('on random chains, it does what the platform does', async () => {
  let chain = []
  const seen = []
  const answer = (res, _, { method, path, headers, body }) => {
    const names = ['host', 'authorization', 'content-type', 'content-length', 'accept', 'range']
    seen.push([method, path, `${body}`, ...names.map((name) => headers[name])])
    const index = Number(/\d+/.exec(path)[0])
    if (index >= chain.length) return res.end('done')
    const [code, place, suffix] = chain[index]
    const location = Buffer.from(`${origins[place] ?? ''}/${index + 1}${suffix}`).toString('latin1')
    status(code, place === 'none' ? {} : { location })(res)
  }
  const origins = { own: (await serve(answer)).url, other: (await serve(answer)).url, ftp: 'ftp://127.0.0.1' }
  const api = createApi({ baseUrl: origins.own, retry: false })
  const bodies = {
    text: (url, init) => [url, { ...init, body: 'text' }],
    form: (url, init) => [url, { ...init, body: new URLSearchParams({ a: 'b' }) }],
    Request: (url, init) => [new Request(url, { ...init, body: 'text' })],
    stream: (url, init) => [url, { ...init, body: new Blob(['text']).stream(), duplex: 'half' }],
  }
  async function run(client, method, body) {
    const [url, init] = [`${origins.own}/0`, { method, headers: { authorization: 'a', accept: 'b', range: 'c' } }]
    const describe = async (got) => [got.status, got.url, got.redirected, got.clone().redirected, await got.text()]
    const call = /GET|HEAD/.test(method) ? [url, init] : bodies[body](url, init)
    return [await client(...call).then(describe, ({ name }) => name), seen.splice(0)]
  }
  const hop = fc.tuple(
    fc.constantFrom(301, 302, 303, 307, 308, 300),
    fc.constantFrom('own', 'other', 'relative', 'own', 'other', 'none', 'ftp'),
    fc.constantFrom('', '?q=é', '#part'),
  )
  const methods = fc.constantFrom('GET', 'HEAD', 'POST', 'PUT', 'DELETE')
  const check = async (hops, method, body) => {
    fc.pre(method !== 'POST' || hops.every(([code]) => code !== 301))
    chain = hops
    expect(await run(api.fetch, method, body)).toEqual(await run(fetch, method, body))
  }
  const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) }
  await fc.assert(
    fc.asyncProperty(fc.array(hop, { maxLength: 4 }), methods, fc.constantFrom(...Object.keys(bodies)), check),
    settings,
  )
})

test('headers go to a trusted origin only, and do not come back after another', async () => {
  const trusted = await serve(json(1))
  const stranger = await serve(to(trusted.url))
  const own = await serve(to(trusted.url), to(stranger.url))
  const api = createApi({
    baseUrl: own.url,
    headers: { 'x-api-key': 'k' },
    token: () => 't',
    trustedOrigins: [trusted.url],
  })
  for (const _ of [1, 2]) await api.get('/', { headers: { 'x-user': 'u', 'user-agent': 'me' } })
  const sent = [...trusted.hits, ...stranger.hits].map(({ headers }) =>
    ['x-api-key', 'x-user', 'authorization', 'user-agent'].map((name) => headers[name]).join(),
  )
  expect(sent).toEqual(['k,u,Bearer t,me', ',,,me', ',,,me'])
})

test.each([
  ['a POST that a 301 would make a GET', '/orders/?key=secret', 301, /has moved to http.*\/orders\/ \(301\)/, 1],
  ['a loop', '/again?key=secret', 307, /too often, last to http.*\/again/, 21],
  ['a place with a password', 'http://user:secret@127.0.0.1:1/', 307, /without credentials/, 1],
])('%s is an error that is not retried', async (_, location, code, message, requests) => {
  const { url, hits } = await serve(to(location, code))
  const error = await rejection(createApi({ baseUrl: url, idempotencyKey: true }).post('/orders', { json: 1 }))
  expect([error.message, hits.length, describeError(error).retryable]).toEqual([
    expect.stringMatching(message),
    requests,
    false,
  ])
  expect(inspect(error, { depth: null })).not.toContain('secret')
})

test('an error says where a redirect led, and the write may have been done', async () => {
  const dead = await refusing()
  const { url } = await serve(to(`${dead}/done`, 303), to('/login'), status(401))
  const api = createApi({ baseUrl: url })
  const error = await rejection(api.post('/orders'))
  expect([error.message, error.cause.code]).toEqual([expect.stringContaining(`${dead}/done`), 'ECONNREFUSED'])
  expect(describeError(error)).toMatchObject({ code: 'NETWORK', retryable: false })
  expect((await rejection(api.get('/me'))).message).toBe(`GET ${url}/me, redirected to ${url}/login, answered 401`)
})
