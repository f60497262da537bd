import { belay, belayOf } from '@belay/web'
import { upstreamOf } from '../upstream'

export const GET = belay(async (request) => new Response((await belayOf(request).fetch(upstreamOf(request))).body))
