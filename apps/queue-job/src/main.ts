import { closeAll, hasRedis, range, startCommand, startRedis, until } from '@belay/testkit'
import { Queue } from 'bullmq'
import { startLocalApi } from './local-api.ts'
import { enqueue } from './producer.ts'
import { type Contact, QUEUE } from './queue.ts'

const CONTACTS = 500

if (!hasRedis()) {
  console.error('This example needs redis-server: `apt-get install redis-server`, or `brew install redis`.')
  process.exit(2)
}
// Through `exit`, which ends Redis and the workers too.
for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => process.exit(130))

const [{ port, close: closeRedis }, { url, stored }] = await Promise.all([startRedis(), startLocalApi()])
const queue = new Queue<Contact>(QUEUE, { connection: { host: '127.0.0.1', port } })
const contacts = range(CONTACTS).map((id) => ({ name: `Contact ${id}`, email: `contact${id}@example.com` }))
await enqueue(queue, [...contacts, { name: 'Refused', email: 'refused@blocked.example' }])
console.log(`Added ${CONTACTS} contacts to the queue, and one that the API refuses. Starting three workers.`)

const startWorker = () => startCommand(new URL('worker.ts', import.meta.url), [String(port), url])
const victim = startWorker()
const workers = [victim, startWorker(), startWorker()]
for (const { child } of workers) {
  child.stderr.pipe(process.stderr)
  process.on('exit', () => child.kill('SIGKILL'))
}

await until(() => stored.length >= CONTACTS / 2, 60_000)
victim.child.kill('SIGKILL')
console.log(`Killed a worker with SIGKILL after ${stored.length}. The others take over its jobs.`)

await until(async () => (await queue.getJobCountByTypes('completed', 'failed')) > CONTACTS, 60_000)
const failed = await queue.getFailed()
for (const job of failed) console.log(`${job.id} failed on attempt ${job.attemptsMade} of 5: ${job.failedReason}`)
const arrived = new Set(stored).size
console.log(`${await queue.getCompletedCount()} jobs completed, and ${failed.length} failed.`)
console.log(`The API has ${arrived} contacts, and ${stored.length - arrived} duplicates.`)

for (const { child } of workers) child.kill('SIGTERM')
await Promise.all([queue.close(), ...workers.map(({ exit }) => exit)])
await Promise.all([closeAll(), closeRedis()])
process.exitCode = arrived === CONTACTS && stored.length === CONTACTS ? 0 : 1
