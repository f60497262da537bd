import { createServer } from 'node:http'
import { after, json } from './answers.ts'
import { restartable } from './restarts.ts'

/** A healthy API that can be restarted. It takes a request at once, and answers `work` ms later. */
export async function serveItems(work: number) {
  /** How often each path was taken. */
  const taken = new Map<string, number>()
  const server = createServer((req, res) => {
    const { url = '' } = req.resume()
    taken.set(url, (taken.get(url) ?? 0) + 1)
    after(work, json({}))(res)
  })
  return Object.assign(await restartable(server), { taken })
}

/** How many of `counts` are above one. */
export const repeats = (counts: Map<string, number>) => [...counts.values()].filter((count) => count > 1).length
