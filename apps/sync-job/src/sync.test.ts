import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startCommand, until } from '@belay/testkit'
import { expect, onTestFinished, test } from 'vitest'
import { startJsonServer } from './json-server.ts'
import { sync } from './sync.ts'
import { makeRecords, SECRET } from './upstream.ts'

function setUp() {
  const folder = mkdtempSync(join(tmpdir(), 'belay-sync-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  function start() {
    const job = startCommand(new URL('main.ts', import.meta.url), ['--state', folder])
    onTestFinished(() => job.child.kill('SIGKILL'))
    return job
  }
  const log = join(folder, 'local-api/api-copies.jsonl')
  const copied = () => (existsSync(log) ? readFileSync(log, 'utf8').split('\n').length - 1 : 0)
  return { folder, start, copied }
}

test('every record arrives exactly once, through every kind of trouble', { timeout: 90_000 }, async () => {
  const job = setUp().start()
  expect([await job.exit, job.output]).toEqual([0, expect.stringContaining('2000 records, and 0 duplicates')])
  for (const trouble of ['401', '503', 'reset']) expect(job.output).toContain(`× ${trouble}`)
})

test('Ctrl-C ends the process by itself, with a summary', async () => {
  const { start, copied } = setUp()
  const job = start()
  await until(() => copied() > 0)
  job.child.kill('SIGINT')
  expect([await job.exit, job.output]).toEqual([130, expect.stringMatching(/Stopped.* 0 in doubt.* 0 duplicates/s)])
  expect(job.output).not.toContain('Record ')
})

test.each(['SIGINT', 'SIGKILL'])(
  'after %s it resumes, and copies nothing twice',
  { timeout: 90_000 },
  async (signal) => {
    const { start, copied } = setUp()
    const first = start()
    await until(() => copied() >= 1000, 60_000)
    first.child.kill(signal)
    await first.exit

    const second = start()
    expect([await second.exit, second.output]).toEqual([0, expect.stringContaining('2000 records, and 0 duplicates')])
    // The API's keys would hide a job that began again from the top.
    expect(Number(/(\d+) × 201/.exec(second.output)[1])).toBeLessThan(1100)
  },
)

test('it syncs with json-server behind express-rate-limit', async () => {
  const records = makeRecords(250)
  const upstream = await startJsonServer(records, 100)
  expect((await sync(upstream.url, SECRET, join(setUp().folder, 'sync.db'))).ok).toBe(true)
  expect(upstream.copies.toSorted((a, b) => a.id - b.id)).toEqual(records)
})
