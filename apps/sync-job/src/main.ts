import { parseArgs } from 'node:util'
import { closeAll } from '@belay/testkit'
import { startJsonServer } from './json-server.ts'
import { startLocalApi } from './local-api.ts'
import { sync } from './sync.ts'
import { makeRecords, SECRET } from './upstream.ts'

const { values } = parseArgs({ options: { 'json-server': { type: 'boolean' } } })
const stop = new AbortController()
process.on('SIGINT', () => stop.abort())

const records = makeRecords(2000)
const upstream = await (values['json-server'] ? startJsonServer(records) : startLocalApi(records))
console.log(`Syncing ${records.length} records with ${upstream.url}. Ctrl-C stops it.`)

const start = performance.now()
const report = await sync(upstream.url, SECRET, stop.signal).finally(closeAll)
const seconds = ((performance.now() - start) / 1000).toFixed(1)

const failed = report.failed.filter(({ error }) => error.code !== 'ABORTED' && error.code !== 'NOT_STARTED')
for (const { key, error } of failed) console.error(`Record ${key}: ${error.message}`)
console.log(
  `${report.aborted ? 'Stopped' : 'Done'} after ${seconds} s: ${report.succeeded.length} copied, ${failed.length} failed.`,
)

const arrived = new Set(upstream.copies.map(({ id }) => id)).size
const twice = upstream.copies.length - arrived
const answers = [...upstream.tally].sort().map(([outcome, count]) => `${count} × ${outcome}`)
console.log(`The API has ${arrived} records, and ${twice} duplicates. Its answers: ${answers.join(', ')}.`)

if (report.aborted) process.exitCode = 130
else if (arrived !== records.length || twice > 0) process.exitCode = 1
