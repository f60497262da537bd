import { type Api, createApi, TimeoutError } from '@belay/core'
import { type Answer, hang, json, rejection, serve, status } from '@belay/testkit'
import createClient from 'openapi-fetch'
import { expect, test } from 'vitest'
import { recipes } from './recipes.ts'

type Order = (api: Api, baseUrl: string, item: string) => Promise<{ data?: unknown; error?: unknown }>
const [order] = await recipes<[Order]>('Use openapi-fetch')

interface Paths {
  '/orders': { get: { responses: { 200: { content: { 'application/json': number[] } } } } }
}

async function start(...answers: Answer[]) {
  const { url, hits } = await serve(...answers)
  const baseUrl = `${url}/v2`
  let signIns = 0
  const api = createApi({ baseUrl, token: () => `token-${++signIns}` })
  return { api, baseUrl, hits, orderTea: () => order(api, baseUrl, 'tea') }
}

test('a 401 refreshes the token, and the POST is sent again whole', async () => {
  const { hits, orderTea } = await start(status(401), json({ id: 7 }, 201))
  expect((await orderTea()).data).toEqual({ id: 7 })
  expect(
    hits.map(({ path, headers, body }) => [path, headers.authorization, headers['content-type'], `${body}`]),
  ).toEqual([
    ['/v2/orders', 'Bearer token-1', 'application/json', '{"item":"tea"}'],
    ['/v2/orders', 'Bearer token-2', 'application/json', '{"item":"tea"}'],
  ])
})

test("a refusal is openapi-fetch's error", async () => {
  const { orderTea } = await start(json({ reason: 'sold out' }, 422))
  expect((await orderTea()).error).toEqual({ reason: 'sold out' })
})

test('a GET is retried', async () => {
  const { api, baseUrl } = await start(status(503), json([7]))
  expect((await createClient<Paths>({ baseUrl, fetch: api.fetch }).GET('/orders')).data).toEqual([7])
})

test('belay.timeout, given to openapi-fetch, ends a call that hangs', { timeout: 10_000 }, async () => {
  const { hits, orderTea } = await start(hang)
  expect(await rejection(orderTea())).toBeInstanceOf(TimeoutError)
  expect(hits).toHaveLength(1)
})
