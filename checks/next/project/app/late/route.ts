import { fetchJson } from '@belay/core'
import { belay } from '@belay/web'
import { upstreamOf } from '../upstream'

export const GET = belay(async (request) => Response.json(await fetchJson(upstreamOf(request))), {
  timeout: 1000,
  onError() {},
})
