// Runs a job of writes, 8 at a time, until it is done or killed.
import { createApi } from '@belay/core'
import { runners } from '../runners.ts'
import type { Orders } from '../writers.ts'

const { runner, place, url, write, ids } = JSON.parse(process.argv[2] ?? '') as Orders
const api = createApi({ baseUrl: url, idempotencyKey: write === '`idempotencyKey: true`' })

function send(id: number) {
  console.log(String(id))
  const headers = write === 'keys by hand' ? { 'idempotency-key': `item-${id}` } : undefined
  return api[write === 'PUTs' ? 'put' : 'post'](`/${id}`, { json: { id }, headers })
}

await runners[runner].run(place, ids, send, 8)
