import { collectGarbage, cutOff, hang, json, rejection, serve, status, stubFetch, until } from '@belay/testkit'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { BodyError } from '../errors/body-error.ts'
import { createApi } from './create-api.ts'

const page = (items, next?) => status(200, next ? { link: `<${next}>; rel=next` } : {}, JSON.stringify(items))

async function setUp(...answers) {
  const { url, hits } = await serve(...answers)
  const api = createApi({ baseUrl: `${url}/v2`, retry: { delay: 1 } })
  return { api, url, hits, paths: () => hits.map(({ path }) => path) }
}

/** The items that came before the failure, and the failure. */
async function untilFailure(pages) {
  const items = []
  const error = await rejection(Array.fromAsync(pages, (item) => items.push(item)))
  return { items, error }
}

test('a page is fetched only when it is needed, and one that is cut off is retried', async () => {
  const { api, paths } = await setUp(page([1, 2], '?page=2'), cutOff, page([], 'more'), page([3], '/last'))
  const pages = api.paginate('/users/:id/posts', { params: { id: 7 }, query: { size: 2 } })
  await pages.next()
  await pages.next()
  expect(paths()).toEqual(['/v2/users/7/posts?size=2'])
  expect((await pages.next()).value).toBe(3)
  await pages.return()
  expect(paths().slice(1)).toEqual(['/v2/users/7/posts?page=2', '/v2/users/7/posts?page=2', '/v2/users/7/more'])
})

test('a link is relative to where a redirect led', async () => {
  const { api, paths } = await setUp(status(302, { location: '/v3/a' }), page([1], 'b'), page([2]))
  expect([await Array.fromAsync(api.paginate('/a')), paths()]).toEqual([
    [1, 2],
    ['/v2/a', '/v3/a', '/v3/b'],
  ])
})

test('query values from next lie over the first query, not the last', async () => {
  const leads = [{ page: 2, extra: 'x' }, { page: 3, since: undefined }, new URLSearchParams('page=4'), '/v9?p=5', null]
  const { api, paths } = await setUp((res, count) => json([count])(res))
  await Array.fromAsync(api.paginate('/a?k=1', { query: { page: 1, since: 9 }, next: async () => leads.shift() }))
  expect(paths().slice(1)).toEqual([
    '/v2/a?k=1&page=2&since=9&extra=x',
    '/v2/a?k=1&page=3',
    '/v2/a?k=1&page=4&since=9',
    '/v9?p=5',
  ])
})

test('next sees the response, and a search sends its body for each page', async () => {
  const { api, hits } = await setUp(status(200, { 'x-next': 'c' }, '[1]'), page([2]))
  const next = (_, { headers }) => headers.has('x-next') && { cursor: headers.get('x-next') }
  expect(await Array.fromAsync(api.paginate('/search', { json: { q: 1 }, next }))).toEqual([1, 2])
  expect(hits.map(({ method, body }) => `${method} ${body}`)).toEqual(['POST {"q":1}', 'POST {"q":1}'])
})

test('the schema checks each page', async () => {
  const { api } = await setUp(page({ data: ['1'] }, '?2'), page({ data: [2] }))
  const schema = z.object({ data: z.array(z.string().transform(Number)) })
  const { items, error } = await untilFailure(api.paginate('/', { schema, items: ({ data }) => data }))
  expect([items, error.code]).toEqual([[1], 'INVALID_DATA'])
})

test.each([json({ data: [] }), json('text'), json(null), status(200, {}, '')])(
  'a page with no array is an error, case %#',
  async (answer) => {
    const { api } = await setUp(page([1], '?2'), answer)
    const { items, error } = await untilFailure(api.paginate('/'))
    expect([items, error instanceof BodyError, error.message]).toEqual([
      [1],
      true,
      expect.stringMatching(/2.*no array/),
    ])
  },
)

test('a page that leads back is an error, and no item comes twice', async () => {
  const { api } = await setUp(page([1], '?key=secret'), page([2], '?3'), page([3], '?key=secret#again'))
  const { items, error } = await untilFailure(api.paginate('/'))
  expect([items, error.message]).toEqual([[1, 2, 3], expect.stringMatching(/^(?!.*secret).*already seen/)])
})

test('a page that is redirected to one already seen is an error too', async () => {
  const { api } = await setUp(page([1], '?past-the-end'), status(302, { location: '/v2/' }), page([1], '?past-the-end'))
  const { items, error } = await untilFailure(api.paginate('/'))
  expect([items, error.message]).toEqual([[1], expect.stringContaining('already seen')])
})

test('a loop longer than what is remembered ends too', async () => {
  const fetch = async (url) => {
    const number = Number(new URL(url).searchParams.get('page'))
    return Response.json([number], { headers: { link: `<?page=${number === 1500 ? 99 : number + 1}>; rel=next` } })
  }
  const { items, error } = await untilFailure(createApi({ baseUrl: 'http://127.0.0.1:1', fetch }).paginate('/'))
  expect([items.at(-1), items.length, error.message]).toEqual([126, 1529, expect.stringContaining('already seen')])
})

test('a next page on another origin gets no request', async () => {
  const other = await serve(json([]))
  for (const link of [other.url, other.url.replace('http:', ''), other.url.replace('http://', '/\\')]) {
    const { api } = await setUp(page([1], link))
    for (const options of [{}, { next: () => link }]) {
      const { items, error } = await untilFailure(api.paginate('/', options))
      expect([items, error.name, other.hits]).toEqual([[1], 'TypeError', []])
    }
  }
})

test('an abort ends the page in flight with its reason', async () => {
  const { api, hits } = await setUp(page([1], '?2'), hang)
  const stop = new AbortController()
  const pending = untilFailure(api.paginate('/', { signal: stop.signal }))
  await until(() => hits.length === 2)
  stop.abort('enough')
  expect(await pending).toEqual({ items: [1], error: 'enough' })
  await until(() => hits[1].cut)
})

test('an abort also ends the page in hand', async () => {
  const { api } = await setUp(page([1, 2]))
  const stop = new AbortController()
  const pages = api.paginate('/', { signal: stop.signal })
  await pages.next()
  stop.abort('enough')
  expect(await rejection(pages.next())).toBe('enough')
})

test('a page is let go before the next arrives', async () => {
  let first
  const fetch = stubFetch(
    () => Response.json([1], { headers: { link: '<?2>; rel=next' } }),
    async () => {
      await collectGarbage()
      return Response.json([first.deref() ? 'held' : 'collected'])
    },
  )
  const items = (page) => {
    first ??= new WeakRef(page)
    return page
  }
  const api = createApi({ baseUrl: 'http://127.0.0.1:1', fetch })
  expect(await Array.fromAsync(api.paginate('/', { items }))).toEqual([1, 'collected'])
})

test('nextJson puts the cursor in the body', async () => {
  const { api, hits } = await setUp(json({ ids: [1], after: 'c' }), json({ ids: [2] }))
  const nextJson = ({ after }) => after && { after }
  expect(await Array.fromAsync(api.paginate('/search', { json: {}, items: ({ ids }) => ids, nextJson }))).toEqual([
    1, 2,
  ])
  expect(hits.map(({ method, body }) => `${method} ${body}`)).toEqual(['POST {}', 'POST {"after":"c"}'])
})

test.each([
  ['a cursor', (count) => ({ ids: [1, 2], requestId: count }), () => ({ cursor: 'c' })],
  [
    'a page number',
    () => ({ ids: [1, 2] }),
    (_, { url }) => ({ page: Number(new URL(url).searchParams.get('page')) + 1 }),
  ],
])('a server that ignores %s gives its page once, and then an error', async (_, bodyOf, next) => {
  const { api } = await setUp((res, count) => json(bodyOf(count))(res))
  const { items, error } = await untilFailure(api.paginate('/', { items: ({ ids }) => ids, next }))
  expect([items, error.code]).toEqual([[1, 2], 'INVALID_DATA'])
})

test.each([
  ['a 204', status(204, {}, ''), 2],
  ['a link that says it has no results', status(200, { link: '<?3>; rel="next"; results="false"' }, '[]'), 2],
  ['the same empty page for ever', (res, count) => page([], `?${count + 1}`)(res), 52],
])('%s is the end', async (_, last, requests) => {
  const { api, hits } = await setUp(status(200, { link: "<?2>; rel='next'" }, '[1]'), last)
  expect([await Array.fromAsync(api.paginate('/', { schema: z.array(z.number()) })), hits.length]).toEqual([
    [1],
    requests,
  ])
})

test('a next page on another origin is named', async () => {
  const { api } = await setUp(page([1], 'http://127.0.0.1:1/?key=secret'))
  expect((await untilFailure(api.paginate('/'))).error.message).toMatch(
    /^The next page is on another origin, http:..127.0.0.1:1, /,
  )
})

test('an empty last cursor does not bring the first page again', async () => {
  const { api } = await setUp(json({ ids: [1], c: 'a' }), json({ ids: [2], c: '' }), json({ ids: [1], c: 'a' }))
  const { items } = await untilFailure(api.paginate('/', { items: ({ ids }) => ids, next: ({ c }) => ({ c }) }))
  expect(items).toEqual([1, 2])
})
