import { createServer } from 'node:http'
import { after, json, pause, restartable, status } from '@belay/testkit'

const TROUBLES = ['stopped', 429, 502] as const
const GOOD_ANSWERS = 30
export const TROUBLE_LASTS = 600

/** Has each trouble in turn, after so many good answers. It counts each item's writes in memory that is taken up front. */
export async function flappingUpstream(items: number) {
  const writes = new Uint8Array(items + 1)
  let trouble: (typeof TROUBLES)[number] | undefined
  let answered = 0
  async function suffer(turn: number) {
    trouble = TROUBLES[turn % TROUBLES.length]
    if (trouble === 'stopped') await upstream.stop()
    await pause(TROUBLE_LASTS)
    if (trouble === 'stopped') await upstream.start()
    trouble = undefined
  }
  const server = createServer({ keepAliveTimeout: 3000 }, (req, res) => {
    const id = Number(req.resume().url?.split('/').at(-1))
    // A gateway may answer 502 for a write that was done, so only a 429 leaves it undone.
    if (req.method === 'POST' && trouble !== 429) writes[id] = (writes[id] ?? 0) + 1
    if (typeof trouble === 'number') return status(trouble)(res)
    after(20, json({ ok: true }))(res)
    if (!trouble && ++answered % GOOD_ANSWERS === 0) void suffer(answered / GOOD_ANSWERS - 1)
  })
  const upstream = await restartable(server)
  return Object.assign(upstream, { writes })
}
