// node worker.ts <Redis port> <API URL>
import { belay } from '@belay/bullmq'
import { createApi } from '@belay/core'
import { Worker } from 'bullmq'
import { type Contact, QUEUE } from './queue.ts'

const [port, baseUrl = ''] = process.argv.slice(2)
// Inside a job, a write gets the same key on whichever worker runs it.
const api = createApi({ baseUrl, idempotencyKey: true })

const worker = new Worker<Contact>(
  QUEUE,
  belay((job) => api.post('/contacts', { json: job.data }), { timeout: 30_000 }),
  {
    connection: { host: '127.0.0.1', port: Number(port) },
    concurrency: 8,
    // Only so that the example soon notices a dead worker. Both are 30 s by default.
    lockDuration: 3000,
    stalledInterval: 1000,
  },
)
worker.on('error', (error) => console.error(error.message))
process.once('SIGTERM', () => worker.close())
