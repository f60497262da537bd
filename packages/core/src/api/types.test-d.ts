import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { batch, type ClientOptions, createApi, type createFetch } from '../index.ts'

const api = createApi({ baseUrl: '/v2', token: async () => ({ token: 't', expiresIn: 1000 }) })
const User = z.object({ id: z.number() })
type User = z.infer<typeof User>
declare const text: string

test("a path's parameters are required, by name", () => {
  api.get('/users/:id', { params: { id: 1 } })
  api.get(':org/:userId.json/:job_2:cancel?from=/:x', { params: { org: 'a', userId: 1, job_2: 1n } })
  api.get(`/users/${text}/posts/:id`, { params: { id: 1 } })
  // @ts-expect-error there are no options
  api.get('/users/:id')
  // @ts-expect-error there are no params
  api.delete('/users/:id', {})
  // @ts-expect-error it is misspelt
  api.get('/users/:id', { params: { idd: 1 } })
  // @ts-expect-error one is missing
  api.paginate('/:org/users/:id', { params: { id: 1 } })
  // @ts-expect-error it may be missing
  api.get('/users/:id', { params: { id: undefined } })
  // @ts-expect-error the path has none
  api.get('/users', { params: { id: 1 } })
})

test('other paths need no options', () => {
  api.get('/users:search/at/12:30/:30')
  api.get('https://api.example.com:8443/users')
  api.get(`/users/${text}`)
  api.get(new URL(text))
  api.get(text)
  api.get(text, { params: { any: 1 } })
})

test('the result is typed by a schema or by the caller, and is otherwise unknown', async () => {
  expectTypeOf(await api.get('/users/:id', { params: { id: 1 }, schema: User })).toEqualTypeOf<User>()
  expectTypeOf(await api.get<User>('/users/:id', { params: { id: 1 } })).toEqualTypeOf<User>()
  expectTypeOf(await api.post('/users', { json: {} })).toBeUnknown()
})

test("a page's items are typed in the same ways", async () => {
  const all = Array.fromAsync
  const Page = z.object({ data: z.array(User), cursor: z.string().nullable() })
  expectTypeOf(await all(api.paginate('/users'))).toEqualTypeOf<unknown[]>()
  expectTypeOf(await all(api.paginate<User>('/users'))).toEqualTypeOf<User[]>()
  expectTypeOf(await all(api.paginate('/users', { schema: z.array(User) }))).toEqualTypeOf<User[]>()
  expectTypeOf(await all(api.paginate('/', { items: (page: { data: User[] }) => page.data }))).toEqualTypeOf<User[]>()
  const users = api.paginate('/', {
    schema: Page,
    items: (page) => page.data,
    next: ({ cursor }) => cursor && { cursor },
  })
  await batch(users, (user) => expectTypeOf(user).toEqualTypeOf<User>())
  // @ts-expect-error the page has no such field
  api.paginate('/users', { schema: Page, items: (page) => page.users })
})

test('a query takes plain values, and a header may be removed', () => {
  api.get('/', { query: { a: [1, 'b'], since: new Date(), none: null }, headers: { 'x-team': undefined } })
  api.get('/', { query: new URLSearchParams(), headers: new Headers() })
  // @ts-expect-error an object has no one spelling in a query
  api.get('/', { query: { filter: { a: 1 } } })
})

test('api.fetch is a fetch', () => {
  expectTypeOf(api.fetch).toExtend<typeof fetch>()
})

test("createFetch's parameter fits ClientOptions", () => {
  expectTypeOf<NonNullable<Parameters<typeof createFetch>[0]>>().toExtend<ClientOptions>()
})
