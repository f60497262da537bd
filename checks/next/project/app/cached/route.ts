import { belay } from '@belay/web'
import { upstreamOf } from '../upstream'

export const GET = belay(async (request) => {
  const response = await fetch(upstreamOf(request), { next: { revalidate: 3600 } })
  return new Response(await response.text(), { status: response.status })
})
