// It patches Express 4 as it loads, so it has a file of its own.
import 'express-async-errors'
import { createServer } from 'node:http'
import { sleep, TimeoutError } from '@belay/core'
import { belay } from '@belay/express'
import { listen, pause, until } from '@belay/testkit'
import express from 'express'
import { expect, test } from 'vitest'

const fail = (message) => () => Promise.reject(new Error(message))

/** Two error handlers that end the chain. An error that is forwarded twice reaches the second. */
async function start(app) {
  const errors = []
  const record = (error, _req, res, _next) => errors.push(error) && res.end()
  return { errors, url: (await listen(createServer(app.use(record, record)))).url }
}

test.each([
  ['a handler', (app) => app.get('/:id', fail('once'))],
  ['a middleware', (app) => app.use(fail('once'))],
  ['a param callback', (app) => app.param('id', fail('once')).get('/:id', () => {})],
  ['an error handler', (app) => app.use(fail('first'), (_error, _req, _res, _next) => fail('once')())],
])('the rejection of %s is forwarded once', async (_, add) => {
  const { url, errors } = await start(add(express().use(belay())))
  await fetch(`${url}/1`)
  expect(errors.map(({ message }) => message)).toEqual(['once'])
})

test('so is the one that the deadline causes', async () => {
  const { url, errors } = await start(express().use(belay({ timeout: 10 }), () => sleep(99_000)))
  expect((await fetch(url)).status).toBe(504)
  await until(() => errors.length)
  await pause(10)
  expect(errors).toEqual([expect.any(TimeoutError)])
})
