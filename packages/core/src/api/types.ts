import type { Fetch } from '../call/types.ts'
import type { JsonInit, Optional } from '../client/fetch-json.ts'
import type { ApiHeaders } from './headers.ts'
import type { Query } from './query.ts'

type Characters<Text> = Text extends `${infer First}${infer Rest}` ? First | Characters<Rest> : never
type Letter = Characters<'abcdefghijklmnopqrstuvwxyz_'>
type Digit = Characters<'0123456789'>

/** The letters, digits and underscores that `Text` begins with. */
type LeadingWord<Text, Word extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? Lowercase<First> extends Letter | Digit
    ? LeadingWord<Rest, `${Word}${First}`>
    : Word
  : Word

type NamesIn<Path> = Path extends `${string}/:${infer Rest}` ? LeadingWord<Rest> | NamesIn<Rest> : never
type Before<Text, Mark extends string> = Text extends `${infer Start}${Mark}${string}` ? Start : Text

/** The parameters of a path, by the rule that `fillParams` follows when it runs. */
type ParamNames<Path extends string> = Exclude<NamesIn<Before<Before<`/${Path}`, '?'>, '#'>>, '' | `${Digit}${string}`>

type ParamValue = string | number | bigint

/** The arguments after a path. Of one that is not known until it runs, the parameters are checked only then. */
type OptionsFor<Path extends string, Options> = string extends Path
  ? [options?: Options & { params?: Readonly<Record<string, ParamValue>> | undefined }]
  : [ParamNames<Path>] extends [never]
    ? [options?: Options]
    : [options: Options & { params: { [Name in ParamNames<Path>]: ParamValue } }]

/** The options of one call: those of `fetchJson`, and a query. */
export interface ApiInit<T = unknown> extends Optional<Omit<JsonInit<T>, 'fetch' | 'headers' | 'method'>> {
  /** Added to the query of the base URL and of the path. A name that they have too is replaced. */
  query?: Query | undefined
  /** Merged with the API's. An `Authorization` here, even `undefined`, takes the place of the token. */
  headers?: ApiHeaders | undefined
}

/** A URL, query values to lay over the first query, or nothing at the end. */
export type NextPage = string | URL | Query | false | 0 | null | undefined

/** The options of `paginate`. `schema` checks each page, and the time limits apply to each page. */
export interface PaginateInit<Item = unknown, Page = unknown> extends Omit<ApiInit<Page>, 'next'> {
  /** Picks a page's items. Default: the page is the array. */
  items?: ((page: Page) => readonly Item[] | PromiseLike<readonly Item[]>) | undefined
  /** Says where a page leads. Default: the `Link` header's `next`. */
  next?: ((page: Page, response: Response) => NextPage | PromiseLike<NextPage>) | undefined
  /** In place of `next`, gives the next page's whole `json`, or nothing at the end. */
  nextJson?: ((page: Page, response: Response) => unknown) | undefined
  /** Default: GET, or POST with `json` or `nextJson`. */
  method?: string | undefined
}

/** What `items` gives or the caller names, else what the page is an array of. */
type ItemOf<Item, Page> = [Item] extends [never] ? (Page extends readonly (infer Each)[] ? Each : unknown) : Item

/** One of an API's `get`, `post`, `put`, `patch` and `delete`. */
export type ApiMethod = <T = unknown, Path extends string = string>(
  path: Path | URL,
  ...options: OptionsFor<Path, ApiInit<T>>
) => Promise<T>

/** A client for one API. Its methods give the parsed body, and throw as `fetchJson` does. */
export interface Api {
  get: ApiMethod
  post: ApiMethod
  put: ApiMethod
  patch: ApiMethod
  delete: ApiMethod
  /**
   * The items of every page. A page is fetched when its first item is wanted.
   *
   * @example for await (const user of api.paginate('/users', { schema: z.array(User) })) console.log(user.name)
   */
  paginate: <Item = never, Page = unknown, Path extends string = string>(
    path: Path | URL,
    ...options: OptionsFor<Path, PaginateInit<Item, Page>>
  ) => AsyncGenerator<ItemOf<Item, Page>, void>
  /** The same client with the signature of `fetch`, for streams, headers and SDKs. */
  fetch: Fetch
}
