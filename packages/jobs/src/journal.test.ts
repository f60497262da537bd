import { spawnSync } from 'node:child_process'
import { chmodSync, copyFileSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { createApi } from '@belay/core'
import { NOWHERE, range, stubFetch } from '@belay/testkit'
import { expect, test, vi } from 'vitest'
import { readJournal, runJob } from './index.ts'
import { scratchJournal, statusesIn } from './scratch.test-kit.ts'

const key = (id) => id

function execute(path, sql) {
  const database = new DatabaseSync(path)
  database.exec(sql)
  database.close()
}

test('a journal of version 1 opens whole, and gives its unfinished write the same key', async () => {
  const journal = scratchJournal()
  copyFileSync(new URL('../fixtures/version-1.db', import.meta.url), journal)
  expect(await Array.fromAsync(readJournal(journal))).toMatchObject([
    { key: 'refused', status: 'failed', error: { code: 'HTTP_422', retryable: false } },
    { key: 'done', status: 'succeeded', value: { id: 1 } },
    { key: 'cut', status: 'in-doubt', error: { code: 'IN_DOUBT' } },
  ])
  const fetch = stubFetch(() => Response.json(1))
  const api = createApi({ baseUrl: NOWHERE, fetch, idempotencyKey: true })
  const items = ['done', 'refused', 'cut', 'keyed']
  const summary = await runJob(items, (json) => api.post('/rows', { json }), { journal, key, keyLifetime: false })
  expect([summary.succeeded, summary.failed, summary.inDoubt, fetch.calls.length]).toEqual([2, 1, 1, 1])
})

test.each([
  ['text', (path) => writeFileSync(path, 'name,email\n'.repeat(100)), /job.db is not a Belay journal/],
  ['one byte', (path) => writeFileSync(path, '\n'), /job.db is not a Belay journal/],
  ['another database', (path) => execute(path, 'CREATE TABLE users (id)'), /job.db is not a Belay journal/],
  [
    'a newer version',
    (path) => execute(path, 'CREATE TABLE job (id); PRAGMA application_id = 1112293721; PRAGMA user_version = 2'),
    /job.db is of version 2/,
  ],
])('%s is refused by name, and left untouched', async (_, make, message) => {
  const journal = scratchJournal()
  make(journal)
  const before = readFileSync(journal)
  await expect(runJob([0], () => {}, { journal, key })).rejects.toThrow(message)
  await expect(readJournal(journal).next()).rejects.toThrow(message)
  expect([readFileSync(journal).equals(before), readdirSync(dirname(journal))]).toEqual([true, ['job.db']])
})

test('a damaged journal runs nothing', async () => {
  const journal = scratchJournal()
  await runJob(range(2000), (id) => id, { journal, key })
  writeFileSync(journal, readFileSync(journal).fill(7, 30_000, 40_000))
  const worker = vi.fn()
  await expect(runJob(range(2000), worker, { journal, key })).rejects.toThrow(/job.db .*(damaged|malformed)/)
  expect(worker).not.toHaveBeenCalled()
})

test('one that is in use is refused under any name, and can be read', async () => {
  const journal = scratchJournal()
  const [started, held] = [Promise.withResolvers(), Promise.withResolvers()]
  const running = runJob(
    [0],
    (_, { willWrite }) =>
      willWrite()
        .then(started.resolve)
        .then(() => held.promise),
    { journal, key },
  )
  await started.promise
  symlinkSync(journal, `${journal}.link`)
  await expect(runJob([0], () => {}, { journal: `${journal}.link`, key })).rejects.toThrow(/job.db.link is in use/)
  expect(await statusesIn(journal)).toEqual({ 0: 'in-doubt' })
  held.resolve()
  expect((await running).ok).toBe(true)
})

/** Runs a job of 5,000 writes in a process of its own, which prints each as it leaves. */
function runElsewhere(journal, setUp) {
  const source = `import { createFetch } from '@belay/core'
    import { runJob } from '@belay/jobs'
    ${setUp.script ?? ''}
    const client = createFetch({ fetch: async (_, { body }) => (console.log(body), new Response()) })
    const post = (id) => client('${NOWHERE}', { method: 'POST', body: String(id) }).then(() => 'x'.repeat(200))
    await runJob(Array(5000).keys(), post, { journal: process.argv[1], key: (id) => id }).catch(({ message }) => console.error(message))`
  const args = [
    '-c',
    `${setUp.shell ?? ''} exec "$@"`,
    'sh',
    process.execPath,
    '--input-type=module',
    '-e',
    source,
    journal,
  ]
  const { stdout, stderr } = spawnSync('sh', args, { cwd: import.meta.dirname, encoding: 'utf8' })
  return { sent: stdout.split('\n').filter(Boolean), stderr }
}

test.runIf(process.platform !== 'win32')('when the disk is full, no write leaves without its record', async () => {
  const journal = scratchJournal()
  const { sent, stderr } = runElsewhere(journal, { shell: "trap '' XFSZ; ulimit -f 600;" })
  expect([stderr, sent.length > 0, sent.length < 5000]).toEqual([
    expect.stringMatching(/job.db cannot be used/),
    true,
    true,
  ])
  const statuses = await statusesIn(journal)
  expect(sent.filter((id) => !/succeeded|in-doubt/.test(statuses[id]))).toEqual([])
})

test.runIf(process.platform !== 'win32')('in a read-only folder, nothing is sent', () => {
  const journal = scratchJournal()
  chmodSync(dirname(journal), 0o555)
  const { sent, stderr } = runElsewhere(journal, { script: 'if (process.getuid() === 0) process.setuid(65534)' })
  expect([sent, stderr]).toEqual([[], expect.stringMatching(/job.db cannot be used/)])
})

test('a Node without SQLite is told so', async () => {
  const journal = scratchJournal()
  vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined)
  await expect(runJob([0], () => {}, { journal, key })).rejects.toThrow(/needs node:sqlite, which came with Node 22.13/)
})

test('a run that has lost its lock, and its journal to another run, sends no more', async () => {
  const journal = scratchJournal()
  const written = vi.fn()
  async function worker(_, { willWrite }) {
    await new Promise(setImmediate)
    execute(journal, "UPDATE job SET run = 'another'")
    await willWrite().then(written)
  }
  await expect(runJob([0], worker, { journal, key })).rejects.toThrow('another run has taken it over')
  expect(written).not.toHaveBeenCalled()
})
