import { rejection, stubFetch } from '@belay/testkit'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { createApi } from './create-api.ts'

const ORIGIN = 'http://127.0.0.1:1'
const runs = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) }

function setUp(base = '/v2') {
  const fetch = stubFetch(() => Response.json(null))
  return { api: createApi({ baseUrl: ORIGIN + base, fetch }), calls: fetch.calls }
}

async function sent(base, path, options?) {
  const { api, calls } = setUp(base)
  await api.get(path, options)
  return String(calls[0].input).replace(ORIGIN, '')
}

async function refused(path, options?) {
  const { api, calls } = setUp()
  const error = await rejection(api.get(path, options))
  expect([error.name, calls]).toEqual(['TypeError', []])
  return error.message
}

test.each([
  ['/v2', '/users', '/v2/users'],
  ['/v2/', '/users', '/v2/users'],
  ['/v2', 'users', '/v2/users'],
  ['/v2/', 'users/', '/v2/users/'],
  ['', 'users', '/users'],
  ['/v2', '', '/v2'],
  ['/v2', '/', '/v2/'],
  ['/v2', '?a=1#top', '/v2?a=1'],
  ['/v2?key=a%20b&flag', '/users?x=1', '/v2/users?key=a%20b&flag&x=1'],
  ['/v2?v=1&key=k', '/users?v=2', '/v2/users?v=2&key=k'],
  ['/v2?key=k', `${ORIGIN}/other`, '/other?key=k'],
  ['/v2', new URL('/other', ORIGIN), '/other'],
  ['/v2', 'users:search', '/v2/users:search'],
  ['/v2', '/at/12:30?from=/:x', '/v2/at/12:30?from=/:x'],
  ['/v2', '@127.0.0.1:2/x', '/v2/@127.0.0.1:2/x'],
])('under %j, the path %j is %j', async (base, path, expected) => {
  expect(await sent(base, path)).toBe(expected)
})

test.each([
  'http://127.0.0.1:2/x',
  'HTTPS://127.0.0.1:1/x',
  '//127.0.0.1:2/x',
  '///127.0.0.1:2/x',
  '\\\\127.0.0.1:2/x',
  '/\\127.0.0.1:2/x',
  '/\t/127.0.0.1:2/x',
  ' \0ht\ntp://127.0.0.1:2/x',
  'http:\\\\127.0.0.1:2',
  'https:127.0.0.1:2',
  'http://127.0.0.1:1@127.0.0.1:2/x',
  'http://user:secret@127.0.0.1:1/x',
  'blob:http://127.0.0.1:1/x',
  'data:,secret',
  'file:///secret',
  'http://[secret',
])('%j is not of its origin', async (path) => {
  expect(await refused(path)).toMatch(/origin(?!.*secret)/)
  await expect(setUp().api.fetch(path)).rejects.toThrow('origin')
})

test.each(['../admin', '/users/../../admin', '/%2e%2E/admin', '../v2x'])('%j leaves the base', async (path) => {
  expect(await refused(path)).toContain('under baseUrl')
})

test('parameters are filled in wherever they begin a segment', async () => {
  const params = { org: 'a b', id: 0, id_2: 2n ** 64n }
  expect(await sent('', ':org/:id.json/:id_2:cancel/:id', { params })).toBe(`/a%20b/0.json/${2n ** 64n}:cancel/0`)
})

test.each([undefined, null, '', '.', '..', Number.NaN, {}, ['a'], '\ud800'])('%j is no parameter', async (id) => {
  expect(await refused('/users/:id', { params: { id } })).toContain('params.id')
})

test('params that are meant as a query, as in axios, are refused', async () => {
  expect(await refused('/users', { params: { inactive: true } })).toMatch(/params.inactive.*query/)
})

test('a query takes each kind of value', async () => {
  const query = { s: '', n: 0, b: false, d: new Date(0), list: [1, null, 'x'], none: [], u: undefined, z: null }
  expect(await sent('', '/', { query })).toBe('/?s=&n=0&b=false&d=1970-01-01T00%3A00%3A00.000Z&list=1&list=x')
  expect(await sent('?a=0&k=1', '/', { query: new URLSearchParams('b=1&c=2&b=3&a=4') })).toBe('/?a=4&k=1&b=1&c=2&b=3')
  expect(await sent('?k=1', '/', { query: { k: undefined } })).toBe('/?k=1')
})

test.each([[{}], [[{}]], [[[1]]], [Number.NaN], [new Date(Number.NaN)], [() => 1]])(
  '%j is no query value',
  async (filter) => expect(await refused('/', { query: { filter } })).toContain('query.filter'),
)

test.each([['a=1'], [new Map([['a', 1]])], [[['a', 1]]], [Promise.resolve({ a: 1 })], [new Date(0)]])(
  '%j is no query',
  async (query) => {
    expect(await refused('/', { query })).toContain('api.get.query')
  },
)

const awkward = fc.constantFrom(...'/\\.:?#&=%+@ \t\né', '..', '%2e', '//', 'http:', '127.0.0.1:2', '$&', ':id')
const text = fc.oneof(fc.string({ unit: awkward }), fc.string({ unit: 'grapheme' }))

test('any text stays in its segment and its query value', () =>
  fc.assert(
    fc.asyncProperty(text, text, text, async (id, name, value) => {
      fc.pre(!['', '.', '..'].includes(id))
      const url = new URL(await sent('/v2', '/:id/posts', { params: { id }, query: { [name]: value } }), ORIGIN)
      expect(url.pathname.split('/').map(decodeURIComponent)).toEqual(['', 'v2', id, 'posts'])
      expect([...url.searchParams]).toEqual([[name, value]])
    }),
    runs,
  ))

test('any path is sent to the origin, or refused', () =>
  fc.assert(
    fc.asyncProperty(text, async (path) => {
      const { api, calls } = setUp()
      const outcome = await api.fetch(path).then(
        () => new URL(calls[0].input).origin,
        (error) => `${error.name}, ${calls.length} sent`,
      )
      expect([ORIGIN, 'TypeError, 0 sent']).toContain(outcome)
    }),
    runs,
  ))
