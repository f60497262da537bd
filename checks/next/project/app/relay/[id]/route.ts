import { belay } from '@belay/web'
import type { NextRequest } from 'next/server'
import { upstreamOf } from '../../upstream'

// The global fetch, with no signal: it is retried and stopped only if the route and instrumentation.ts share one Belay.
export const GET = belay(
  async (request: NextRequest, { params }: { params: Promise<{ id: string }> }) => {
    const response = await fetch(upstreamOf(request), { belay: { throwOnError: true } })
    return Response.json({ id: (await params).id, text: await response.text() })
  },
  { timeout: 30_000, onError() {} },
)
