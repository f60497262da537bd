import { createServer } from 'node:http'
import { ApolloServer } from '@apollo/server'
import { expressMiddleware } from '@as-integrations/express5'
import { fetchJson } from '@belay/core'
import { belay } from '@belay/express'
import { hang, json, listen, reset, serve, status, until } from '@belay/testkit'
import { Controller, ForbiddenException, Get, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { TRPCError } from '@trpc/server'
import { createExpressMiddleware } from '@trpc/server/adapters/express'
import express from 'express'
import { GraphQLError } from 'graphql'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { recipe } from './recipes.ts'

type Work = () => Promise<unknown>

const { protect } = await recipe('NestJS')
const { t, procedure } = await recipe('tRPC')
const { upstreamErrors } = await recipe('Apollo Server')

/** Each of these serves `work`, and gives the URL that asks for it. */
async function startNest(work: Work) {
  class Stock {
    read() {
      return work()
    }
  }
  class App {}
  // Node does not run decorator syntax, so they are called.
  Get()(Stock.prototype, 'read', Object.getOwnPropertyDescriptor(Stock.prototype, 'read'))
  Controller()(Stock)
  Module({ controllers: [Stock] })(App)
  const app = await NestFactory.create(App, { logger: false, abortOnError: false })
  protect(app)
  await app.init()
  return (await listen(app.getHttpServer())).url
}

async function startTrpc(work: Work) {
  const router = t.router({ stock: procedure.query(work) })
  const app = express().use(belay(), createExpressMiddleware({ router, createContext: ({ req }) => ({ req }) }))
  return `${(await listen(createServer(app))).url}/stock`
}

async function startApollo(work: Work, query = '{stock}') {
  const server = new ApolloServer({
    typeDefs: 'type Query { stock: String!, offer: String, name: String, secret: String }',
    resolvers: {
      Query: {
        stock: work,
        offer: work,
        name: () => 'Rope',
        secret: () => Promise.reject(new GraphQLError('Not yours')),
      },
    },
    plugins: [upstreamErrors],
    // As outside production. Under NODE_ENV=test they would be left out anyway.
    includeStacktraceInErrorResponses: true,
  })
  await server.start()
  onTestFinished(() => server.stop())
  const app = express().use(belay(), express.json())
  app.use(expressMiddleware(server, { context: async ({ req }) => ({ req }) }))
  return `${(await listen(createServer(app))).url}/?query=${encodeURIComponent(query)}`
}

const ask = (url: string, signal?: AbortSignal) =>
  fetch(url, { signal, headers: { 'content-type': 'application/json' } })

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}))

describe.each([
  ['NestJS', startNest, () => new ForbiddenException('Not yours')],
  ['tRPC', startTrpc, () => new TRPCError({ code: 'FORBIDDEN', message: 'Not yours' })],
  ['Apollo', startApollo, () => new GraphQLError('Not yours', { extensions: { http: { status: 403 } } })],
])('%s', (_, start, ownError) => {
  test('a healthy call is answered', async () => {
    const upstream = await serve(json('plenty'))
    const response = await ask(await start(() => fetchJson(upstream.url)))
    expect([response.status, await response.text()]).toEqual([200, expect.stringContaining('plenty')])
  })

  test.each([
    ['a 401', status(401, {}, 'hidden'), undefined, 502],
    ['a reset', reset, undefined, 502],
    ['silence', hang, 50, 504],
  ])(
    "an upstream's failure is logged once, and the client learns nothing of it: %s",
    async (_, answer, timeout, code) => {
      const upstream = await serve(answer)
      const response = await ask(await start(() => fetchJson(`${upstream.url}/hidden`, { retry: false, timeout })))
      expect(response.status).toBe(code)
      expect(await response.text()).not.toMatch(/127\.0\.0\.1|hidden|401|stack|\.[jt]s:\d/i)
      expect(console.error).toHaveBeenCalledOnce()
    },
  )

  test("the app's own error is left alone", async () => {
    const response = await ask(await start(() => Promise.reject(ownError())))
    expect([response.status, await response.text()]).toEqual([403, expect.stringContaining('Not yours')])
    expect(console.error).not.toHaveBeenCalled()
  })

  test('a hang-up closes the upstream call, and is not logged', async () => {
    const client = new AbortController()
    const upstream = await serve(() => client.abort(), json('plenty'))
    const url = await start(() => fetchJson(upstream.url))
    await expect(ask(url, client.signal)).rejects.toThrow()
    await until(() => upstream.hits[0].cut)
    expect((await ask(url)).status).toBe(200)
    expect(console.error).not.toHaveBeenCalled()
  })
})

test('Apollo keeps partial data, and each error stays with its field', async () => {
  const upstream = await serve(status(401))
  const response = await ask(await startApollo(() => fetchJson(upstream.url), '{name secret offer}'))
  const { data, errors } = await response.json()
  expect([response.status, data]).toEqual([200, { name: 'Rope', secret: null, offer: null }])
  expect(errors).toEqual([
    expect.objectContaining({ message: 'Not yours', path: ['secret'] }),
    { message: 'Bad Gateway', path: ['offer'], extensions: { status: 502 } },
  ])
})
