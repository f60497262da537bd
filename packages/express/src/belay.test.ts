import { createServer } from 'node:http'
import { fetchJson } from '@belay/core'
import { collectGarbage, listen, serve, stall, status, until } from '@belay/testkit'
import express from 'express'
import { expect, test } from 'vitest'
import { belay } from './index.ts'

test.each([
  ['a response that is still arriving', stall, (url, fetch) => fetch(url)],
  ['an HttpError that has been read ahead', status(404), (url) => fetchJson(url).catch((error) => error.response)],
])('%s is collected with the request that holds it', async (_, answer, get) => {
  const upstream = await serve(answer)
  const { signal } = new AbortController()
  let kept
  const app = express().use(belay({ signal }))
  app.get('/', async (req, res) => {
    res.locals.response = await get(upstream.url, req.belay.fetch)
    kept = new WeakRef(res.locals.response)
    res.set('connection', 'close').end()
  })
  await (await fetch((await listen(createServer(app))).url)).text()
  await until(async () => (await collectGarbage()) && !kept.deref())
  expect(kept.deref()).toBeUndefined()
})
