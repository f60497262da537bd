import { createApi } from '@belay/core'
import { collectGarbage, NOWHERE, range } from '@belay/testkit'
import { megabytes, type Section } from '../result.ts'

const PAGES = 100_000
const ITEMS = range(20)

/** Stands in for the network, whose own caches would hide what paging keeps. Each page has a long cursor of its own. */
async function servePage(input: string | URL | Request): Promise<Response> {
  const page = Number(new URL(String(input)).searchParams.get('cursor') ?? 1)
  const link = page < PAGES ? `<?cursor=${String(page + 1).padStart(100, '0')}>; rel="next"` : ''
  return Response.json(
    ITEMS.map((index) => ({ page, index })),
    { headers: { link } },
  )
}

export async function pages(): Promise<Section> {
  const api = createApi({ baseUrl: NOWHERE, token: () => 'token', fetch: servePage })
  const heaps: number[] = []
  let items = 0
  for await (const { page, index } of api.paginate<{ page: number; index: number }>('/')) {
    items++
    if (index === 0 && page % (PAGES / 10) === 0) heaps.push(await collectGarbage())
  }
  if (items !== PAGES * ITEMS.length) throw new Error(`Got ${items} items`)
  const growth = Math.max(...heaps) - (heaps[0] as number)
  return {
    title: 'Paging',
    rows: [
      {
        label: 'paginate, heap growth from page 10,000 to page 100,000',
        value: megabytes(growth),
        target: { text: 'flat: under 1 MB', met: growth < 1e6 },
      },
    ],
  }
}
