import { findingsIn } from '@belay/testkit'
import { vi } from 'vitest'
import { type ExploreOptions, explore, type Task } from './index.ts'

export const SHOP = 'http://127.0.0.1:1'

/** Puts a mock on the global fetch. A product's price is its id. */
export function openShop() {
  const fetch = vi.fn(async (input: string | Request) =>
    Response.json({ price: Number(new Request(input).url.split('/').at(-1)) || 1 }),
  )
  vi.stubGlobal('fetch', fetch)
  return fetch
}

/** One request, done right by hand. */
export async function careful(url: string, init: RequestInit = {}): Promise<{ price: number }> {
  const signal = AbortSignal.any([AbortSignal.timeout(5000), ...(init.signal ? [init.signal] : [])])
  const response = await fetch(new URL(url, SHOP).href, { ...init, signal })
  if (!response.ok) throw new Error(`Status ${response.status}`)
  return response.json()
}

export const findingsOf = <T>(task: Task<T>, options?: ExploreOptions<T>) => findingsIn(explore(task, options))

export const kindsOf = async <T>(task: Task<T>, options?: ExploreOptions<T>): Promise<string[]> =>
  (await findingsOf(task, options)).map(({ kind }) => kind)
