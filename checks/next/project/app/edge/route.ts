import { fetchJson } from '@belay/core'
import { belay } from '@belay/web'
import { upstreamOf } from '../upstream'

export const runtime = 'edge'

const write = { json: {}, headers: { 'idempotency-key': '1' } }

export const GET = belay(async (request) => Response.json(await fetchJson(upstreamOf(request), write)), {
  timeout: 1000,
  onError() {},
})
