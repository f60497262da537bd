export type Fetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>

const requestIn = (input: Parameters<Fetch>[0]) => (typeof input === 'object' && 'headers' in input ? input : undefined)

export const signalOf = (...[input, init]: Parameters<Fetch>) =>
  init?.signal === undefined ? requestIn(input)?.signal : init.signal

/** A mock may take a bare path. */
export const urlOf = (input: Parameters<Fetch>[0]): URL =>
  new URL(requestIn(input)?.url ?? String(input), 'http://localhost')

/** A request, read whole. */
export interface Outgoing {
  method: string
  url: URL
  headers: Record<string, string>
  /** Without the random boundary of a form. */
  body: string
  /** The arguments that send it on, with no signal. */
  call: Parameters<Fetch>
}

/** It rejects for a bad call, as fetch would. */
export async function readOutgoing(...[input, init]: Parameters<Fetch>): Promise<Outgoing> {
  const given = requestIn(input)
  const url = urlOf(input)
  const isStream = ['getReader', Symbol.asyncIterator].some((key) => key in Object(init?.body))
  const source = given && init?.body == null ? given.clone() : undefined
  const method = init?.method ?? given?.method ?? 'GET'
  const body = init?.body ?? (source?.body ? await source.arrayBuffer() : undefined)
  const copy = new Request(url, {
    method,
    headers: init?.headers ?? given?.headers,
    body,
    duplex: 'half',
  } as RequestInit)
  const bytes = await copy.arrayBuffer()
  const boundary = /boundary=(.+)/.exec(copy.headers.get('content-type') ?? '')?.[1]
  const text = new TextDecoder().decode(bytes)
  return {
    method: method.toUpperCase(),
    url,
    headers: Object.fromEntries(copy.headers),
    body: boundary ? text.replaceAll(boundary, '') : text,
    call: [input, { ...init, signal: null, ...(isStream && { body: bytes }) }],
  }
}
