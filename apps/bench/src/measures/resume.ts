import { randomBytes } from 'node:crypto'
import { serve } from '@belay/testkit'
import type { Section } from '../result.ts'
import { belay, type Download, peers } from '../storm-clients.ts'

const MIB = 2 ** 20
const ETAG = '"only"'
const file = randomBytes(8 * MIB)

async function download(client: Download) {
  let sent = 0
  const origin = await serve((res, _, { headers }) => {
    const start = Number(headers.range?.match(/^bytes=(\d+)-/)?.[1] ?? 0)
    if (start) res.setHeader('content-range', `bytes ${start}-${file.length - 1}/${file.length}`)
    res.writeHead(start ? 206 : 200, { etag: ETAG, 'accept-ranges': 'bytes', 'content-length': file.length - start })
    const part = file.subarray(start, start + MIB)
    sent += part.length
    if (start + part.length === file.length) res.end(part)
    // The pause lets the client read what was sent.
    else res.write(part, () => setTimeout(() => res.destroy(), 60))
  })
  const outcome = await client(origin.url).then(
    (bytes) => (file.equals(new Uint8Array(bytes)) ? 'whole' : 'corrupt'),
    () => 'fails',
  )
  await origin.close()
  const ratio = sent / file.length
  return { value: `${outcome}, with ${ratio.toFixed(2)} × its size sent`, met: outcome === 'whole' && ratio <= 1.2 }
}

export async function resume(): Promise<Section> {
  const others = await Promise.all(
    Object.entries(peers()).map(async ([label, client]) => ({ label, value: (await download(client)).value })),
  )
  const { value, met } = await download(belay())
  return {
    title: 'An 8 MiB download, cut after every MiB',
    rows: [...others, { label: 'Belay', value, target: { text: 'whole, and at most 1.2 ×', met } }],
  }
}
