import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { hang, ok, range, serve, startCommand, status, until } from '@belay/testkit'
import { expect, onTestFinished, test } from 'vitest'

function setUp(names) {
  const folder = mkdtempSync(join(tmpdir(), 'belay-import-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'rows.csv'), ['name,email', ...names.map((name) => `${name},a@example.com`)].join('\n'))
  function start(...args) {
    const job = startCommand(new URL('main.ts', import.meta.url), args, { INIT_CWD: folder })
    onTestFinished(() => job.child.kill('SIGKILL'))
    return job
  }
  const report = () => JSON.parse(readFileSync(join(folder, 'import-report.json'), 'utf8'))
  return { folder, start, report }
}
const fixture = (name) => join(import.meta.dirname, '../fixtures', name)
const nameOf = (hit) => JSON.parse(hit.body).name

test('with no arguments it imports the sample into its own API', async () => {
  const { start, report } = setUp([])
  expect(await start().exit).toBe(1)
  expect(report()).toMatchObject({ total: 60, notSent: 0, url: null })
  expect(
    report()
      .rows.filter(({ code }) => code === 'INVALID')
      .map(({ line }) => line),
  ).toEqual([14, 33])
})

test('the report tells each kind of row apart, and a row keeps its key across attempts', async () => {
  const { url, hits } = await serve((res, _, hit) => status(Number(nameOf(hit)), { location: '/login' })(res))
  const { start, report } = setUp([201, 201, '', 422, 503, 403, 302])
  expect(await start('rows.csv', '--url', `${url}/?token=secret`).exit).toBe(1)
  expect(report().rows.map((row) => `${row.line} ${row.status} ${row.attempts} ${row.retryable}`)).toEqual([
    ...['2 imported 1 false', '3 imported 1 false', '4 invalid 0 false', '5 invalid 1 false'],
    ...['6 failed 3 true', '7 failed 1 false', '8 failed 1 false'],
  ])
  expect([hits.length, new Set(hits.map((hit) => hit.headers['idempotency-key'])).size]).toEqual([8, 6])
  expect(JSON.stringify(report())).not.toContain('secret')
})

test.each(['SIGINT', 'SIGHUP'])('%s writes a true report, and a second run sends only what is left', async (signal) => {
  let healthy = 5
  const { url, hits } = await serve((res, _, hit) => nameOf(hit) < healthy && ok(res))
  const { start, report } = setUp(range(20))
  const first = start('rows.csv', '--url', url, '--concurrency', '2')
  await until(() => hits.length === 7)
  first.child.kill(signal)
  expect(await first.exit).toBe(130)
  expect(first.output).toContain(
    '5 imported, 0 invalid, 0 failed at the API, 2 interrupted, 13 not sent. 15 can safely',
  )

  healthy = 20
  expect(await start('--url', url, '--resume', 'import-report.json').exit).toBe(0)
  expect(
    hits
      .slice(7)
      .map((hit) => Number(nameOf(hit)))
      .sort((a, b) => a - b),
  ).toEqual(range(20).slice(5))
  expect(report().rows.map((row) => row.status)).toEqual(Array(20).fill('imported'))
})

test('a version 1 report is resumed from', async () => {
  const { url, hits } = await serve(ok)
  const { folder, start } = setUp(['Ada', 'Bao'])
  const rows = [
    { line: 2, key: '5b6f46f00087d177713b872ee52c4201-1', status: 'imported', attempts: 1, retryable: false },
  ]
  writeFileSync(join(folder, 'old.json'), JSON.stringify({ version: 1, url: `${url}/`, total: 2, notSent: 1, rows }))
  expect([await start('rows.csv', '--url', url, '--resume', 'old.json').exit, hits.map(nameOf)]).toEqual([0, ['Bao']])
})

test('a report that the first release wrote is resumed from, and must be told its file', async () => {
  const { url, hits } = await serve(ok)
  const { folder, start, report } = setUp([])
  const old = { ...JSON.parse(readFileSync(fixture('version-1.json'), 'utf8')), url: `${url}/` }
  writeFileSync(join(folder, 'import-report.json'), JSON.stringify(old))
  const resume = ['--url', url, '--resume', 'import-report.json', '--concurrency', '1']

  const unnamed = start(...resume)
  expect([await unnamed.exit, unnamed.output, hits, report()]).toEqual([
    2,
    expect.stringContaining('Name the file'),
    [],
    old,
  ])

  expect(await start(fixture('version-1.csv'), ...resume).exit).toBe(1)
  expect(hits.map(nameOf)).toEqual(['Failed', 'Interrupted', 'Unsent'])
  expect(hits.slice(0, 2).map((hit) => hit.headers['idempotency-key'])).toEqual(old.rows.slice(7).map(({ key }) => key))
  // That release counted a CRLF inside quotes as two lines.
  const lines = [2, 3, 5, 6, 7, 8, 9]
  expect(report().rows.slice(0, 7)).toEqual(lines.map((line, index) => ({ ...old.rows[index], line })))
})

test('a row that the first release imported with its quotes is not sent again without them', async () => {
  const { url, hits } = await serve(ok)
  const { folder, start } = setUp([])
  const old = { ...JSON.parse(readFileSync(fixture('version-1-padded.json'), 'utf8')), url: `${url}/` }
  writeFileSync(join(folder, 'old.json'), JSON.stringify(old))
  for (const _ of range(2)) {
    expect(await start(fixture('version-1-padded.csv'), '--url', url, '--resume', 'old.json').exit).toBe(0)
    expect(hits.map(nameOf).sort()).toEqual(['Failed', 'Refused'])
  }
})

test('a job keeps others from its report, and when it is killed has saved what it did', async () => {
  let healthy = 30
  const { url, hits } = await serve((res, _, hit) => nameOf(hit) < healthy && ok(res))
  const { start, report } = setUp(range(60))
  const resume = ['rows.csv', '--url', url, '--resume', 'import-report.json']
  const first = start('rows.csv', '--url', url)
  await until(() => hits.length >= 38 && report().rows.length === 30)

  for (const second of [start(...resume), start(...resume, '--report', 'other.json')]) {
    expect([await second.exit, second.output]).toEqual([2, expect.stringContaining(`process ${first.child.pid}`)])
  }
  first.child.kill('SIGKILL')
  await first.exit
  hits.length = 0
  healthy = 60
  expect(await start(...resume).exit).toBe(0)
  expect(hits.map((hit) => Number(nameOf(hit))).sort()).toEqual(range(60).slice(30))
})

test('a version 1 report with no journal beside it is resumed from, with the keys that it always had', async () => {
  const { url, hits } = await serve(ok)
  const { folder, start } = setUp([])
  const old = { ...JSON.parse(readFileSync(fixture('version-1.json'), 'utf8')), url: `${url}/` }
  writeFileSync(join(folder, 'old.json'), JSON.stringify(old))
  await start(fixture('version-1.csv'), '--url', url, '--resume', 'old.json', '--concurrency', '1').exit
  expect(hits.map((hit) => hit.headers['idempotency-key'])).toEqual([
    '129f2bc87a7dfc4275530ba92262f544-1',
    '9215a574d4e498cac96f30d73e4387be-1',
    'b0635ec493ad7ee4cf75ab53f5e75999-1',
  ])
  expect(readdirSync(folder).sort()).toEqual(['old.json', 'rows.csv'])
})

test.each([
  ['its own report', '', range(20).slice(10)],
  ['the report of another import', 'other', range(20)],
])('the journal of a job that was killed, beside %s', async (_, path, sent) => {
  let healthy = 10
  const { url, hits } = await serve((res, _, hit) => nameOf(hit) < healthy && ok(res))
  const { folder, start, report } = setUp(range(20))
  const first = start('rows.csv', '--url', url, '--concurrency', '1')
  await until(() => hits.length === 11)
  first.child.kill('SIGKILL')
  await first.exit
  const behind = { ...report(), url: `${url}/${path}`, notSent: 20, rows: [] }
  writeFileSync(join(folder, 'import-report.json'), JSON.stringify(behind))

  healthy = 20
  expect(await start('--url', behind.url, '--resume', 'import-report.json', '--concurrency', '1').exit).toBe(0)
  expect(hits.slice(11).map((hit) => Number(nameOf(hit)))).toEqual(sent)
  expect([report().notSent, report().rows.length]).toEqual([0, 20])
})

test('a login that is refused stops the job, and the report says why', async () => {
  const { url } = await serve(status(401))
  const { start, report } = setUp(range(100))
  const job = start('rows.csv', '--url', url)
  expect([await job.exit, job.output]).toEqual([1, expect.stringContaining('answered 401')])
  expect(report().notSent).toBeGreaterThan(50)
})

test('a job whose output is closed still writes its report', async () => {
  const { url } = await serve(ok)
  const { start, report } = setUp(['Ada', ''])
  const { child, exit } = start('rows.csv', '--url', url)
  for (const stream of [child.stdout, child.stderr]) stream.destroy()
  expect([await exit, report().rows.length]).toEqual([1, 2])
})

test('a job that cannot save its report stops sending', async () => {
  const { folder, start } = setUp(range(20))
  const { url, hits } = await serve((res) => {
    mkdirSync(join(folder, 'import-report.json.tmp'))
    ok(res)
  }, hang)
  const job = start('rows.csv', '--url', url, '--concurrency', '1')
  expect([await job.exit, job.output]).toEqual([2, expect.stringMatching(/1 imported.*EISDIR/s)])
  expect(hits.length).toBeLessThan(3)
})

test('a report is not resumed with another file, and a row that leaves its own is named', async () => {
  const { url, hits } = await serve((res, _, hit) => status(Number(nameOf(hit)))(res))
  const { folder, start, report } = setUp([201, 403])
  await start('rows.csv', '--url', url).exit
  const before = report()
  const resume = ['other.csv', '--url', url, '--resume', 'import-report.json']

  writeFileSync(join(folder, 'other.csv'), 'name,email\n200,b@example.com')
  expect([await start(...resume).exit, hits.length, report()]).toEqual([2, 2, before])

  writeFileSync(join(folder, 'other.csv'), 'name,email\n201,a@example.com')
  const job = start(...resume)
  expect([await job.exit, job.output]).toEqual([
    0,
    expect.stringContaining("Line 3: the report's failed row is no longer"),
  ])
})

test('a new run keeps a copy of the report that it replaces', async () => {
  const { url } = await serve(ok)
  const { folder, start, report } = setUp(['Ada'])
  await start('rows.csv', '--url', url).exit
  const before = report()
  await start('rows.csv', '--url', `${url}/other`).exit
  expect(JSON.parse(readFileSync(join(folder, 'import-report.json.previous'), 'utf8'))).toEqual(before)
})

test.each([
  [[], 'the sample is only for the local API'],
  [['link.csv', '--report', 'rows.csv'], 'would overwrite'],
  [['rows.csv', '--resume', ''], '--resume'],
  [['missing.csv'], 'no such file'],
  [['rows.csv', '--resume', 'rows.csv'], 'would overwrite'],
  [['rows.csv', '--resume', 'rows.csv', '--report', 'new.json'], 'is not a report'],
  [['rows.csv', '--report', 'missing/report.json'], 'no such file'],
  [['rows.csv', '--concurrency', 'many'], '--concurrency'],
])('%j sends nothing, and says why', async (args, message) => {
  const { url, hits } = await serve(ok)
  const { folder, start } = setUp(['Ada'])
  symlinkSync('rows.csv', join(folder, 'link.csv'))
  const job = start(...args, '--url', url)
  expect([await job.exit, job.output, hits]).toEqual([2, expect.stringContaining(message), []])
})
