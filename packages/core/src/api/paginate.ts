// Prevents a page loop that never ends, or that ends early without a word.

import { hash } from '../base/hash.ts'
import { classOf } from '../base/values.ts'
import { BodyError } from '../errors/body-error.ts'
import { headerReader } from '../verdict/status.ts'
import { nextLink } from './link.ts'
import { type Field, overlay, readQuery } from './query.ts'
import { type Base, resolveLink, resolvePath } from './url.ts'
import { Visited } from './visited.ts'

/** What is sent for one page. */
export interface PageRequest {
  url: string
  json: unknown
}

export interface Page {
  body: unknown
  response: Response
  /** A hash of its text. */
  fingerprint: string | undefined
}

/** What a walk through pages needs to know. */
export interface Paging {
  base: Base
  path: string
  query: Field[]
  json: unknown
  signal: AbortSignal | null | undefined
  fetchPage(request: PageRequest): Promise<Page>
  items: ((page: unknown) => unknown) | undefined
  next: ((page: unknown, response: Response) => unknown) | undefined
  nextJson: Paging['next']
}

/** So many pages in a row that are the same as the last are a server that ignores the cursor, or has no more to give. */
const MAX_REPEATS = 10
const MAX_EMPTY_REPEATS = 50
/** A filter may leave many pages empty while their cursor moves on. */
const MAX_EMPTY = 1000

const keyOf = ({ url, json }: PageRequest) => `${url} ${json === undefined ? '' : hash(JSON.stringify(json))}`

function fingerprintOf(items: unknown[]): string | undefined {
  try {
    return hash(JSON.stringify(items, (_, value) => (typeof value === 'bigint' ? String(value) : value)))
  } catch {
    // A schema may have made anything of them.
    return undefined
  }
}

/** One walk. It keeps no page, but only enough to know one that comes again. */
class Walk {
  readonly #paging: Paging
  readonly #visited = new Visited()
  #number = 0
  #last: { page: string | undefined; items: string | undefined } | undefined
  #repeats = 0
  #empty = 0

  constructor(paging: Paging) {
    this.#paging = paging
  }

  /** Yields a page's items and returns where it leads. The page is out of reach before the next is fetched. */
  async *read(request: PageRequest): AsyncGenerator<unknown, PageRequest | undefined> {
    const page = await this.#fetch(request)
    const items = await this.#itemsOf(page)
    const seen = { page: page.fingerprint, items: fingerprintOf(items) }
    const hasSameItems = seen.items !== undefined && seen.items === this.#last?.items
    const isSame = hasSameItems && seen.page === this.#last?.page
    this.#last = seen
    // The same items that lead to the same place are the same page, though it has a new request id.
    const early = hasSameItems ? { lead: await this.#leadOf(page, request) } : undefined
    this.#checkLoop(early?.lead)
    for (const item of isSame ? [] : items) {
      this.#paging.signal?.throwIfAborted()
      yield item
    }
    const lead = early ? early.lead : await this.#leadOf(page, request)
    this.#checkLoop(lead)
    return lead && this.#isWorthGoingOn(isSame, items.length === 0) ? lead : undefined
  }

  async #fetch(request: PageRequest): Promise<Page> {
    this.#number++
    this.#visited.add(keyOf(request))
    const page = await this.#paging.fetchPage(request)
    const { redirected, url } = page.response
    if (redirected && url !== request.url) {
      const key = keyOf({ ...request, url })
      if (this.#visited.has(key)) throw this.#badPage('is redirected to a page already seen, which is a loop')
      this.#visited.add(key)
    }
    return page
  }

  async #itemsOf({ body, response }: Page): Promise<unknown[]> {
    if (response.status === 204) return []
    const { items } = this.#paging
    const array = items ? await items(body) : body
    if (!Array.isArray(array)) throw this.#badPage('has no array of items; see the items option')
    return array
  }

  async #leadOf({ body, response }: Page, { url, json }: PageRequest): Promise<PageRequest | undefined> {
    const { base, path, query, next, nextJson } = this.#paging
    // A 204 has no page to ask about.
    if ((next || nextJson) && response.status === 204) return undefined
    if (nextJson) {
      const following = await nextJson(body, response)
      return following ? { url, json: following } : undefined
    }
    const lead = next ? await next(body, response) : nextLink(headerReader(response.headers)('link') ?? '')
    if (!lead) return undefined
    const isLink = typeof lead === 'string' || classOf(lead) === 'URL'
    if (isLink) return { url: resolveLink(base, String(lead), response.url || url, [], 'The next page'), json }
    // An empty cursor is none. Sent as it is, it would bring the first page again under another address.
    const fields = readQuery(lead, 'What next returns').map(({ name, text }) => ({
      name,
      text: text.endsWith('=') ? '' : text,
    }))
    return { url: resolvePath(base, path, overlay(query, fields)), json }
  }

  #checkLoop(lead: PageRequest | undefined): void {
    if (!lead || !this.#visited.has(keyOf(lead))) return
    const hint =
      lead.json === undefined || this.#paging.nextJson ? '' : '; for a cursor that goes in the body, see nextJson'
    throw this.#badPage(`leads to a page already seen, which is a loop${hint}`)
  }

  #isWorthGoingOn(isSame: boolean, isEmpty: boolean): boolean {
    this.#repeats = isSame ? this.#repeats + 1 : 0
    this.#empty = isEmpty ? this.#empty + 1 : 0
    if (this.#empty >= MAX_EMPTY)
      throw this.#badPage(`is the last of ${MAX_EMPTY} empty pages in a row, and names yet another`)
    if (!isEmpty && this.#repeats >= MAX_REPEATS)
      throw this.#badPage('repeats the pages before it, so the server ignores what next gives')
    return this.#repeats < MAX_EMPTY_REPEATS
  }

  #badPage(problem: string): BodyError {
    return new BodyError(`Page ${this.#number} from ${this.#paging.base.origin} ${problem}`, { code: 'INVALID_DATA' })
  }
}

export async function* walkPages(paging: Paging): AsyncGenerator<unknown, void> {
  const { base, path, query, json, next, nextJson } = paging
  if (next && nextJson) throw new TypeError('api.paginate takes next or nextJson, not both')
  const walk = new Walk(paging)
  let request: PageRequest | undefined = { url: resolvePath(base, path, query), json }
  while (request) request = yield* walk.read(request)
}
