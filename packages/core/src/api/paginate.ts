// Prevents a page loop that never ends, or that ends early without a word.
import { classOf } from '../base/values.ts'
import { BodyError } from '../errors/body-error.ts'
import { headerReader } from '../verdict/status.ts'
import { nextLink } from './link.ts'
import { type Field, overlay, readQuery } from './query.ts'
import { resolveLink, resolvePath } from './url.ts'
import { Visited } from './visited.ts'

/** What a walk through pages needs to know. */
export interface Paging {
  base: URL
  path: string
  query: Field[]
  signal: AbortSignal | null | undefined
  fetchPage(url: string): Promise<{ body: unknown; response: Response }>
  items: ((page: unknown) => unknown) | undefined
  next: ((page: unknown, response: Response) => unknown) | undefined
}

const wholePage = (page: unknown) => page
const linkHeader = (_: unknown, response: Response) => nextLink(headerReader(response.headers)('link') ?? '')

export async function* walkPages(paging: Paging): AsyncGenerator<unknown, void> {
  const { base, path, query, signal, fetchPage, items = wholePage, next = linkHeader } = paging
  const visited = new Visited()
  const badPage = (number: number, problem: string) =>
    new BodyError(`Page ${number} from ${base.origin} ${problem}`, { code: 'INVALID_DATA' })

  /** Yields a page's items and returns where it leads. The page is out of reach before the next is fetched. */
  async function* readPage(url: string, number: number): AsyncGenerator<unknown, string | undefined> {
    const { body: page, response } = await fetchPage(url)
    if (response.redirected && response.url !== url) {
      if (visited.has(response.url)) throw badPage(number, 'is redirected to a page already seen, which is a loop')
      visited.add(response.url)
    }
    const array = await items(page)
    if (!Array.isArray(array)) throw badPage(number, 'has no array of items; see the items option')
    for (const item of array) {
      signal?.throwIfAborted()
      yield item
    }
    const lead = await next(page, response)
    if (!lead) return undefined
    if (typeof lead === 'string' || classOf(lead) === 'URL') return resolveLink(base, String(lead), response.url || url)
    return resolvePath(base, path, overlay(query, readQuery(lead, 'What next returns')))
  }

  let url: string | undefined = resolvePath(base, path, query)
  for (let number = 1; url !== undefined; number++) {
    visited.add(url)
    url = yield* readPage(url, number)
    if (url !== undefined && visited.has(url)) throw badPage(number, 'leads to a page already seen, which is a loop')
  }
}
