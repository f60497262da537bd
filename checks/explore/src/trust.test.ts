// The smallest forms of what real code has shown: false alarms, misses and messages that mislead.
import timers from 'node:timers/promises'
import { createFetch, shield } from '@belay/core'
import { createApp } from 'hono-service'
import { Octokit } from 'octokit'
import OpenAI from 'openai'
import { beforeEach, describe, expect, test } from 'vitest'
import { API, findingsOf, get, kindsOf, mockApi } from './kit.ts'

const pause = (ms) => timers.setTimeout(ms)

async function retrying(attempts, waitAfter, signal?) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await get('/a', signal)
    } catch (error) {
      if (attempt === attempts || signal?.aborted) throw error
      await pause(waitAfter(attempt))
    }
  }
}

beforeEach(() => mockApi())

describe('one run does not spoil the next', () => {
  test('by keeping its place in a shared queue', async () => {
    let queue: Promise<unknown> = Promise.resolve()
    function task() {
      const turn = queue.then(() => fetch(API)).then((response) => response.text())
      queue = turn.catch(() => {})
      return turn
    }
    expect(await kindsOf(task, { maxRuns: 8 })).toEqual(['hang'])
  })

  test('by leaving a time that is in the future for the next', async () => {
    let nextAt = 0
    async function throttled({ signal }) {
      await pause(nextAt - Date.now())
      return get('/a', signal).finally(() => {
        nextAt = Date.now() + 100
      })
    }
    expect(await kindsOf(throttled)).toEqual([])
  })

  test('by going on after it has been given up', async () => {
    const task = () => retrying(Infinity, () => 2000).then(() => get('/b'))
    expect(await kindsOf(task)).toEqual(['retry-storm'])
  })
})

describe('one exploration does not spoil the next', () => {
  test('by leaving its own time for a task that asks for the date', async () => {
    await kindsOf(() => fetch(API).then((response) => response.text()))
    const expiry = Date.now() + 3_000_000
    const task = () => (Date.now() < expiry ? get('/a') : Promise.reject(new Error('expired')))
    expect(await kindsOf(task)).toEqual([])
  })

  test("in Octokit's default queue, whose jobs have ids from Math.random", async () => {
    const client = () => new Octokit({ baseUrl: API })
    const read = async () => (await client().request('GET /user')).data
    const write = async () => (await client().request('POST /user/repos', { name: 'hello' })).data
    expect(await kindsOf(read)).toEqual(['hang', 'retry-storm'])
    expect(await kindsOf(write)).toEqual(['repeated-write', 'hang', 'retry-storm'])
    expect(await kindsOf(read)).toEqual(['hang', 'retry-storm'])
  })
})

describe('no alarm for', () => {
  test('a patient retry that gives up within the hour', async () => {
    expect(await kindsOf(() => retrying(250, () => 2000))).toEqual([])
  })

  test('a clean-up in shield after an abort', async () => {
    const task = ({ signal }) => get('/a', signal).finally(() => shield(() => get('/unlock')))
    expect(await kindsOf(task)).toEqual([])
  })

  test('a route that finishes its writes after its client has hung up', async () => {
    const { signal: never } = new AbortController()
    const shutdown = { signal: never, stopping: never }
    const app = createApp({ upstream: API, fetch: createFetch(), timeout: 2500, shutdown, log() {} })
    const task = ({ signal }) => app.request('/orders', { method: 'POST', body: '{"id":1}', signal })
    expect(await kindsOf(task)).toEqual([])
  })
})

test('an abort that is ignored in a later, longer wait is found', async () => {
  const task = ({ signal }) => retrying(4, (attempt) => attempt ** 2 * 1000, signal)
  expect(await kindsOf(task, { allow: ['retry-storm'] })).toEqual(['ignored-abort'])
})

describe('the message', () => {
  const task = () =>
    new OpenAI({ baseURL: API, apiKey: 'none' }).chat.completions.create({ model: 'any', messages: [] })

  test("names the line that called explore, if the stack has none of the user's", async () => {
    const [finding] = await findingsOf(task)
    expect(finding?.message.split('\n')[0]).toMatch(/ at (checks\/explore\/)?src\/kit.ts:\d+$/)
  })

  test('shows a repeated write in a run where the server has acted', async () => {
    const [finding] = await findingsOf(task)
    expect(finding?.scenario).toContain('is reset')
  })
})
