import { type Api, createApi } from '@belay/core'
import { runJob } from '@belay/jobs'
import { z } from 'zod'

const Grant = z.object({ access_token: z.string(), expires_in: z.number() })
const Page = z.array(z.object({ id: z.number(), name: z.string() }))

/** Copies every record that `journal` does not have as copied. Ctrl-C stops it, and a terminal shows its progress. */
export function sync(baseUrl: string, secret: string, journal: string) {
  const api: Api = createApi({
    baseUrl,
    // Inside a job, a write gets the same key in every run.
    idempotencyKey: true,
    async token({ signal }) {
      const grant = await api.post('/token', { json: { secret }, schema: Grant, signal })
      return { token: grant.access_token, expiresIn: grant.expires_in * 1000 }
    },
  })
  const records = api.paginate('/records', { query: { _page: 1, _limit: 100 }, schema: Page })
  return runJob(records, (json) => api.post('/copies', { json }), {
    journal,
    key: (record) => record.id,
    concurrency: 32,
    retry: true,
  })
}
