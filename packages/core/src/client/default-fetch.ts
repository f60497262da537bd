import { singleton } from '../base/singleton.ts'
import type { Fetch } from '../call/types.ts'
import { createFetch } from './create-fetch.ts'
import { installations } from './installations.ts'

/** The installed fetch if there is one, else one `createFetch()` that the whole process shares. */
export const defaultFetch: Fetch = (input, init) => {
  const fetch = installations.length ? globalThis.fetch : singleton('fetch', createFetch)
  return fetch(input, init)
}
