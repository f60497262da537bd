import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync } from 'node:fs'
import { createApi } from '@belay/core'
import { json, NOWHERE, never, range, serve, until } from '@belay/testkit'
import * as fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { runJob } from './index.ts'
import { scratchJournal, statusesIn } from './scratch.test-kit.ts'

/** An API that honours keys, and counts what it has done. */
function ledger() {
  const done = new Map()
  const keys = new Set()
  function act(write, key) {
    if (!keys.has(key)) done.set(write, (done.get(write) ?? 0) + 1)
    if (key) keys.add(key)
  }
  return { done, act }
}

/**
 * Runs a job until its moment number `dieAt`. What is on disk then is what a killed process would leave, so the journal is
 * copied, and nothing more reaches the API.
 */
async function runUntil(dieAt, journal, items, answers, { act }) {
  const death = new AbortController()
  const left = scratchJournal()
  let moments = 0
  function moment() {
    if (moments++ !== dieAt) return
    for (const suffix of ['', '-wal']) copyFileSync(journal + suffix, left + suffix)
    death.abort()
  }
  async function fetch(_, { body, headers }) {
    moment()
    if (death.signal.aborted) return never()
    const status = answers.shift() ?? 200
    if (status !== 422) act(JSON.parse(body), new Headers(headers).get('idempotency-key'))
    moment()
    await new Promise(setImmediate)
    moment()
    return new Response(null, { status })
  }
  const apis = [false, true].map((idempotencyKey) =>
    createApi({ baseUrl: NOWHERE, fetch, idempotencyKey, retry: { delay: 0 } }),
  )
  async function worker({ writes, together }, { index }) {
    const send = (isKeyed, place) => {
      moment()
      return apis[Number(isKeyed)].post('/', { json: `${index}.${place}` })
    }
    if (together) await Promise.all(writes.map(send))
    else for (const [place, isKeyed] of writes.entries()) await send(isKeyed, place)
    moment()
  }
  const options = {
    journal,
    key: (_, index) => index,
    concurrency: 2,
    signal: death.signal,
    grace: 0,
    signals: false,
    onProgress: moment,
  }
  await runJob(items, worker, options)
  return death.signal.aborted ? left : journal
}

test('wherever a job dies, nothing is done twice, and each item is done or reported', {
  timeout: 120_000,
}, async () => {
  const item = fc.record({ writes: fc.array(fc.boolean(), { minLength: 1, maxLength: 3 }), together: fc.boolean() })
  const check = async (items, deaths, answers) => {
    const api = ledger()
    const script = [...answers]
    let journal = scratchJournal()
    for (const dieAt of [...deaths, -1]) journal = await runUntil(dieAt, journal, items, script, api)
    const statuses = await statusesIn(journal)
    expect([...api.done].filter(([, count]) => count > 1)).toEqual([])
    for (const [index, { writes }] of items.entries()) {
      const isDone = (place) => api.done.has(`${index}.${place}`)
      const hasPlainWrite = writes.some((isKeyed, place) => !isKeyed && isDone(place))
      if (statuses[index] === 'succeeded') expect(range(writes.length).every(isDone)).toBe(true)
      else if (hasPlainWrite) expect(statuses[index]).toBe('in-doubt')
      else expect(statuses[index]).toBeDefined()
      if (writes.every(Boolean) && answers.every((status) => status === 200)) expect(statuses[index]).toBe('succeeded')
    }
  }
  const answers = fc.array(fc.constantFrom(200, 200, 200, 500, 422), { maxLength: 4 })
  const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 150) }
  await fc.assert(
    fc.asyncProperty(
      fc.array(item, { minLength: 1, maxLength: 4 }),
      fc.array(fc.nat(20), { maxLength: 3 }),
      answers,
      check,
    ),
    settings,
  )
})

test.each([
  ['SIGKILL', false, 24],
  ['SIGKILL', true, 0],
  ['SIGINT', false, 0],
])('after three of %s, with keys %s, at most %d are in doubt', async (signal, idempotencyKey, most) => {
  const { done, act } = ledger()
  const { url } = await serve((res, _, { body, headers }) => {
    act(`${body}`, headers['idempotency-key'])
    setTimeout(json(1), 10, res)
  })
  const journal = scratchJournal()
  const source = `import { createApi } from '@belay/core'
    import { runJob } from '@belay/jobs'
    const api = createApi({ baseUrl: '${url}', idempotencyKey: ${idempotencyKey} })
    await runJob(Array(200).keys(), (json) => api.post('/', { json }), { journal: process.argv[1], key: (id) => id })`
  for (const killAt of [40, 80, 120, undefined]) {
    const child = spawn(process.execPath, ['--input-type=module', '-e', source, journal], { cwd: import.meta.dirname })
    onTestFinished(() => void child.kill('SIGKILL'))
    const ended = once(child, 'exit')
    if (killAt) await until(() => done.size >= killAt).then(() => child.kill(signal))
    await ended
  }
  const statuses = Object.values(await statusesIn(journal))
  expect([Math.max(...done.values()), statuses.length]).toEqual([1, 200])
  expect(statuses.filter((status) => status !== 'succeeded').length).toBeLessThanOrEqual(most)
})
