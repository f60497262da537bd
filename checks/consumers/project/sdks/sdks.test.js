// The real packages, with their own retries left on, against servers on loopback.
import { createServer } from 'node:http'
import { install } from '@belay/core'
import { belay } from '@belay/express'
import express from 'express'
import ky from 'ky'
import { Octokit } from 'octokit'
import OpenAI from 'openai'
import Stripe from 'stripe'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { closeAll, hang, json, listen, rejection, reset, serve, until } from '../testkit/index.ts'

const platformFetch = globalThis.fetch
beforeEach(() => install({ retry: { delay: 1 } }))
afterEach(closeAll)

const openai = (baseURL) => new OpenAI({ baseURL, apiKey: 'test' })
const stripe = (url) =>
  new Stripe('test', {
    protocol: 'http',
    host: '127.0.0.1',
    port: new URL(url).port,
    httpClient: Stripe.createFetchHttpClient(),
  })
const octokit = (baseUrl) => new Octokit({ baseUrl, retry: { retryAfterBaseValue: 1 } })
const chat = { model: 'test', messages: [{ role: 'user', content: 'Hello' }] }

/** `tries` is how many requests the SDK sends by itself in an outage. */
const calls = [
  { name: 'OpenAI', tries: 3, call: (url) => openai(url).models.retrieve('test') },
  { name: 'Stripe', tries: 3, call: (url) => stripe(url).customers.retrieve('test') },
  { name: 'a write by Stripe', tries: 3, call: (url) => stripe(url).customers.create({ name: 'Ada' }) },
  { name: 'Octokit', tries: 4, call: async (url) => (await octokit(url).request('GET /user')).data },
  { name: 'ky', tries: 3, call: (url) => ky(url).json() },
]
const unavailable = json({ error: { message: 'Down for now' } }, 503)

/** Runs `work` in a handler, for a client that hangs up once `isUnderWay`. Resolves when the work has ended. */
async function hangUpOn(work, isUnderWay) {
  const ended = Promise.withResolvers()
  const app = express()
    .use(belay())
    .get('/', (_, res) => Promise.allSettled([work()]).then(() => ended.resolve(res.end())))
  const client = new AbortController()
  const { url } = await listen(createServer(app))
  const request = rejection(platformFetch(url, { signal: client.signal }))
  await until(isUnderWay)
  client.abort()
  await Promise.all([request, ended.promise])
}

describe.each(calls)('$name', { timeout: 30_000 }, ({ call, tries }) => {
  test('gets its answer after a reset and a 503', async () => {
    const { url, hits } = await serve(reset, unavailable, json({ id: 'test' }))
    expect(await call(url)).toMatchObject({ id: 'test' })
    expect(hits).toHaveLength(3)
    expect(new Set(hits.map(({ headers, body }) => `${headers['idempotency-key']} ${body}`)).size).toBe(1)
  })

  test('sends two more requests in an outage, not three times as many, and throws its own error', async () => {
    const { url, hits } = await serve(unavailable)
    const error = await rejection(call(url))
    expect([error.status ?? error.statusCode ?? error.response.status, hits.length]).toEqual([503, tries + 2])
  })

  test('stops when the client hangs up, and its retries send nothing', async () => {
    const { url, hits } = await serve(hang)
    await hangUpOn(
      () => call(url),
      () => hits.length,
    )
    await until(() => hits[0].cut)
    expect(hits).toHaveLength(1)
  })
})

describe('a chat with OpenAI', { timeout: 30_000 }, () => {
  const event = (content) => `data: ${JSON.stringify({ choices: [{ delta: { content } }] })}\n\n`
  const begin = (res) => res.writeHead(200, { 'content-type': 'text/event-stream' }).write(event('Hel'))
  const stream = (url) => openai(url).chat.completions.create({ ...chat, stream: true })

  test('is a POST without a key, which only the SDK repeats', async () => {
    const { url, hits } = await serve(unavailable)
    expect([(await rejection(openai(url).chat.completions.create(chat))).status, hits.length]).toEqual([503, 3])
  })

  test('streams each event as it comes', async () => {
    let response
    const { url } = await serve((res) => {
      response = res
      begin(res)
    })
    const parts = []
    for await (const { choices } of await stream(url)) {
      if (parts.push(choices[0].delta.content) === 1) response.end(`${event('lo')}data: [DONE]\n\n`)
    }
    expect(parts).toEqual(['Hel', 'lo'])
  })

  test('closes its socket when the loop is left', async () => {
    const { url, hits } = await serve(begin)
    for await (const _ of await stream(url)) break
    await until(() => hits[0].cut)
  })

  test('stops in mid-stream when the client hangs up', async () => {
    const { url, hits } = await serve(begin)
    const events = []
    const read = async () => Array.fromAsync(await stream(url), (each) => events.push(each))
    await hangUpOn(read, () => events.length)
    await until(() => hits[0].cut)
    expect(hits).toHaveLength(1)
  })
})
