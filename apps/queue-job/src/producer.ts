import type { Queue } from 'bullmq'
import type { Contact } from './queue.ts'

/** Adds a job for each contact. Its id keeps a producer that is run twice from adding it twice. */
export const enqueue = (queue: Queue<Contact>, contacts: Contact[]) =>
  queue.addBulk(
    contacts.map((data) => ({
      name: 'create',
      data,
      opts: { jobId: data.email, attempts: 5, backoff: { type: 'exponential', delay: 200 } },
    })),
  )
