import { type Api, batch, createApi } from '@belay/core'
import { z } from 'zod'

const Grant = z.object({ access_token: z.string(), expires_in: z.number() })
const Page = z.array(z.object({ id: z.number(), name: z.string() }))

/** Copies every record, and reports on each. After an abort, the report says how far it got. */
export function sync(baseUrl: string, secret: string, signal: AbortSignal) {
  const api: Api = createApi({
    baseUrl,
    retry: { attempts: 8 },
    idempotencyKey: true,
    async token({ signal }) {
      const grant = await api.post('/token', { json: { secret }, schema: Grant, signal })
      return { token: grant.access_token, expiresIn: grant.expires_in * 1000 }
    },
  })
  const records = api.paginate('/records', { query: { _page: 1, _limit: 100 }, schema: Page })
  // A key made from the record is the same in the next run, so a job that was stopped can just be run again.
  return batch(records, (json) => api.post('/copies', { json, headers: { 'idempotency-key': `copy-${json.id}` } }), {
    concurrency: 32,
    key: (record) => record.id,
    signal,
  })
}
