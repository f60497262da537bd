// Each client with its default retries. A call reads the whole body, and rejects unless it was a success.
import { type ClientOptions, createFetch } from '@belay/core'
import got from 'got'
import ky from 'ky'
import { Agent, RetryAgent, fetch as undiciFetch } from 'undici'

export type Download = (url: string) => Promise<ArrayBuffer | Uint8Array>

export async function read(pending: Promise<Pick<Response, 'ok' | 'status' | 'arrayBuffer'>>) {
  const response = await pending
  const body = await response.arrayBuffer()
  if (!response.ok) throw new Error(`Status ${response.status}`)
  return body
}

export function belay(options?: ClientOptions): Download {
  const client = createFetch(options)
  return (url) => read(client(url))
}

/** `timeout` is for the whole call. */
export function peers(timeout?: number): Record<string, Download> {
  const signal = () => (timeout ? AbortSignal.timeout(timeout) : null)
  const dispatcher = new RetryAgent(new Agent())
  return {
    'plain fetch': (url) => read(fetch(url, { signal: signal() })),
    ky: (url) => read(ky(url, { signal: signal() })),
    got: (url) => got(url, { signal: signal() ?? undefined }).buffer(),
    "undici's retry": (url) => read(undiciFetch(url, { dispatcher, signal: signal() })),
  }
}
