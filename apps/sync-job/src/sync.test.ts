import { seeded, startCommand, until } from '@belay/testkit'
import { expect, test } from 'vitest'
import { startJsonServer } from './json-server.ts'
import { startLocalApi } from './local-api.ts'
import { sync } from './sync.ts'
import { makeRecords, SECRET } from './upstream.ts'

const byId = (copies) => copies.toSorted((a, b) => a.id - b.id)
const start = () => startCommand(new URL('main.ts', import.meta.url))

test('every record arrives exactly once, through every kind of trouble', { timeout: 90_000 }, async () => {
  const job = start()
  expect([await job.exit, job.output]).toEqual([0, expect.stringContaining('2000 records, and 0 duplicates')])
  for (const trouble of ['401', '503', 'reset']) expect(job.output).toContain(`× ${trouble}`)
})

test('Ctrl-C ends the process by itself, with a summary', async () => {
  const job = start()
  await until(() => job.output.includes('Syncing'))
  job.child.kill('SIGINT')
  expect([await job.exit, job.output]).toEqual([130, expect.stringMatching(/Stopped.* 0 failed.* 0 duplicates/s)])
})

test('a job that was stopped can be run again, and copies nothing twice', async () => {
  const records = makeRecords(300)
  const { url, copies } = await startLocalApi(records, seeded(1))
  const stop = new AbortController()
  const stopped = sync(url, SECRET, stop.signal)
  await until(() => copies.length >= 50)
  stop.abort()
  const { aborted, succeeded } = await stopped
  expect([aborted, succeeded.length < 300]).toEqual([true, true])
  expect(copies).toEqual(expect.arrayContaining(succeeded.map(({ item }) => item)))

  expect((await sync(url, SECRET, new AbortController().signal)).ok).toBe(true)
  expect(byId(copies)).toEqual(records)
})

test('it syncs with json-server behind express-rate-limit', async () => {
  const records = makeRecords(250)
  const upstream = await startJsonServer(records, 100)
  expect((await sync(upstream.url, SECRET, new AbortController().signal)).ok).toBe(true)
  expect(byId(upstream.copies)).toEqual(records)
})
