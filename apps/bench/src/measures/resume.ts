import { randomBytes } from 'node:crypto'
import { pause, serve, serveFile, startNginx, until } from '@belay/testkit'
import { needing } from '../needing.ts'
import type { Row, Section } from '../result.ts'
import { belay, type Download, peers } from '../storm-clients.ts'

const MIB = 2 ** 20
const ETAG = '"only"'
const file = randomBytes(8 * MIB)

const outcomeOf = (pending: ReturnType<Download>) =>
  pending.then(
    (bytes) => (file.equals(new Uint8Array(bytes)) ? 'whole' : 'corrupt'),
    () => 'fails',
  )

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
  const outcome = await outcomeOf(client(origin.url))
  await origin.close()
  const ratio = sent / file.length
  return { value: `${outcome}, with ${ratio.toFixed(2)} × its size sent`, met: outcome === 'whole' && ratio <= 1.2 }
}

/** nginx takes 4 s to send the file, and is killed after the first. */
async function throughRestart([name, client]: [string, Download]): Promise<Row> {
  const origin = await serveFile(file, { headers: { etag: ETAG, 'accept-ranges': 'bytes' } })
  const nginx = await startNginx(origin.url, 'limit_rate 2m;')
  const outcome = outcomeOf(client(nginx.url))
  await until(() => origin.hits.length)
  await pause(1000)
  await nginx.kill()
  await pause(5000)
  await nginx.start()
  const row = { label: `nginx killed for 5 s: ${name}`, value: await outcome }
  await Promise.all([nginx.close(), origin.close()])
  return name === 'Belay' ? { ...row, target: { text: 'whole', met: row.value === 'whole' } } : row
}

export async function resume(): Promise<Section> {
  const others = await Promise.all(
    Object.entries(peers()).map(async ([label, client]) => ({
      label: `Cut after every MiB: ${label}`,
      value: (await download(client)).value,
    })),
  )
  const { value, met } = await download(belay())
  const restarted = await needing('nginx', () =>
    Promise.all(Object.entries({ ...peers(), Belay: belay() }).map(throughRestart)),
  )
  return {
    title: 'An 8 MiB download',
    rows: [
      ...others,
      { label: 'Cut after every MiB: Belay', value, target: { text: 'whole, and at most 1.2 ×', met } },
      ...restarted,
    ],
  }
}
