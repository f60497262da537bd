import { type ExploreOptions, explore, type Task } from '@belay/testing'
import { findingsIn } from '@belay/testkit'
import { vi } from 'vitest'

export const API = 'http://127.0.0.1:1'

type Handler = (url: URL, request: Request) => Response | undefined

/** Puts a mock on the global fetch. Where `handler` has no answer, it answers with the path. */
export function mockApi(handler?: Handler): void {
  vi.stubGlobal('fetch', async (...call: Parameters<typeof fetch>) => {
    const request = new Request(...call)
    const url = new URL(request.url)
    return handler?.(url, request) ?? Response.json({ path: url.pathname })
  })
}

/** One request, done right by hand, so that any finding is about the code around it. */
export async function get(path: string, signal?: AbortSignal): Promise<unknown> {
  const signals = [AbortSignal.timeout(5000), ...(signal ? [signal] : [])]
  const response = await fetch(API + path, { signal: AbortSignal.any(signals) })
  if (!response.ok) throw new Error(`Status ${response.status}`)
  return response.json()
}

export const findingsOf = <T>(task: Task<T>, options?: ExploreOptions<T>) => findingsIn(explore(task, options))

export const kindsOf = async <T>(task: Task<T>, options?: ExploreOptions<T>): Promise<string[]> =>
  (await findingsOf(task, options)).map(({ kind }) => kind)
