import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { readJournal } from '@belay/jobs'
import { closeAll } from '@belay/testkit'
import { startJsonServer } from './json-server.ts'
import { startLocalApi } from './local-api.ts'
import { openStore } from './store.ts'
import { sync } from './sync.ts'
import { makeRecords, SECRET } from './upstream.ts'

const { values } = parseArgs({ options: { 'json-server': { type: 'boolean' }, state: { type: 'string' } } })
const isJsonServer = values['json-server']
const folder = join(values.state ?? join(import.meta.dirname, '../.state'), isJsonServer ? 'json-server' : 'local-api')
const forget = () => rmSync(folder, { recursive: true, force: true })
// json-server starts empty each time, so its job must too.
if (isJsonServer) forget()
mkdirSync(folder, { recursive: true })
const journal = join(folder, 'sync.db')

const records = makeRecords(2000)
const upstream = await (isJsonServer ? startJsonServer(records) : startLocalApi(records, await openStore(folder)))
const start = performance.now()
const syncing = sync(upstream.url, SECRET, journal)
console.log(
  `Syncing ${records.length} records with ${upstream.url}, which has ${upstream.copies.length}. Ctrl-C stops it.`,
)
const { ok, aborted, succeeded, failed, inDoubt } = await syncing.finally(closeAll)
const seconds = ((performance.now() - start) / 1000).toFixed(1)

for await (const { key, error } of readJournal(journal)) {
  if (error && error.code !== 'ABORTED') console.error(`Record ${key}: ${error.message}`)
}
console.log(
  `${aborted ? 'Stopped' : 'Done'} after ${seconds} s: ${succeeded} copied, ${failed} failed, ${inDoubt} in doubt.`,
)

const arrived = new Set(upstream.copies.map(({ id }) => id)).size
const twice = upstream.copies.length - arrived
const answers = [...upstream.tally].sort().map(([outcome, count]) => `${count} × ${outcome}`)
console.log(`The API has ${arrived} records, and ${twice} duplicates. Its answers: ${answers.join(', ')}.`)

// So that the example has work to do next time.
if (ok) forget()
else if (!isJsonServer) console.log('Run it again to go on from here.')

if (aborted) process.exitCode = 130
else if (arrived !== records.length || twice > 0) process.exitCode = 1
