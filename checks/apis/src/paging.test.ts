import { type Api, BodyError, createApi } from '@belay/core'
import { json, range, rejection, serve, status } from '@belay/testkit'
import { buildSchema, graphql } from 'graphql'
import { describe, expect, test } from 'vitest'
import { recipes } from './recipes.ts'

type Orders = (api: Api) => AsyncIterable<unknown>
const [byCursor] = await recipes<[Orders]>('Follow a GraphQL cursor')
const [throughProxy] = await recipes<[Orders]>('Follow next links through a proxy')

describe('a GraphQL cursor', () => {
  const schema = buildSchema(`
    type Order { id: ID! }
    type PageInfo { hasNextPage: Boolean!, endCursor: String }
    type Orders { nodes: [Order!]!, pageInfo: PageInfo! }
    type Query { orders(first: Int!, after: String): Orders }
  `)
  const ordersOf = (count: number) => range(count).map((id) => ({ id: String(id) }))

  async function start(all: { id: string }[], { busyAt = 0, partialAt = 0 } = {}) {
    const rootValue = {
      orders({ first, after }: { first: number; after?: string }) {
        const from = all.findIndex(({ id }) => id === after) + 1
        const nodes = all.slice(from, from + first)
        return { nodes, pageInfo: { hasNextPage: from + first < all.length, endCursor: nodes.at(-1)?.id } }
      },
    }
    const { url, hits } = await serve(async (res, count, { body }) => {
      if (count === busyAt) return status(502)(res)
      const { query, variables } = JSON.parse(`${body}`)
      const result = await graphql({ schema, rootValue, source: query, variableValues: variables })
      json(count === partialAt ? { ...result, errors: [{ message: 'A shard is down' }] } : result)(res)
    })
    return { hits, orders: byCursor(createApi({ baseUrl: url })) }
  }

  test.each([
    [0, 1],
    [200, 2],
    [250, 3],
  ])('gives %i orders once each, in %i requests', async (count, requests) => {
    const { hits, orders } = await start(ordersOf(count))
    expect(await Array.fromAsync(orders)).toEqual(ordersOf(count))
    expect(hits).toHaveLength(requests)
  })

  test('retries a page with its own cursor', async () => {
    const { orders } = await start(ordersOf(250), { busyAt: 2 })
    expect(await Array.fromAsync(orders)).toEqual(ordersOf(250))
  })

  test('fails on a 200 that has errors beside its data', async () => {
    const { orders } = await start(ordersOf(250), { partialAt: 2 })
    expect(await rejection(Array.fromAsync(orders))).toBeInstanceOf(BodyError)
  })
})

describe('next links that name another origin', () => {
  async function start() {
    const backend = await serve(status(404))
    const proxy = await serve(
      json({ results: [1, 2], next: `${backend.url}/orders?after=a%2Bb%3D` }),
      json({ results: [3], next: null }),
    )
    return { backend, proxy, api: createApi({ baseUrl: `${proxy.url}/shop`, token: () => 'key' }) }
  }

  test('are refused as they are', async () => {
    const { backend, api } = await start()
    const orders = api.paginate<number, { results: number[]; next: string | null }>('/orders', {
      items: (page) => page.results,
      next: (page) => page.next,
    })
    expect(await rejection(Array.fromAsync(orders))).toBeInstanceOf(TypeError)
    expect(backend.hits).toEqual([])
  })

  test('are followed through the proxy by the recipe', async () => {
    const { backend, proxy, api } = await start()
    expect(await Array.fromAsync(throughProxy(api))).toEqual([1, 2, 3])
    expect(proxy.hits.map(({ path, headers }) => [path, headers.authorization])).toEqual([
      ['/shop/orders', 'Bearer key'],
      ['/shop/orders?after=a%2Bb%3D', 'Bearer key'],
    ])
    expect(backend.hits).toEqual([])
  })
})
