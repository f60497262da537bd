// A download whose connection is cut again and again.
import { randomBytes } from 'node:crypto'
import { createFetch, type Fetch } from '@belay/core'
import { pause, serve } from '@belay/testkit'
import type { Scene } from './scene.ts'

const MIB = 2 ** 20
const CHUNK = MIB / 8
const WIDTH = 32

const bar = (loaded: number, total: number) =>
  `${'█'.repeat(Math.round((loaded / total) * WIDTH)).padEnd(WIDTH, '░')} ${(loaded / MIB).toFixed(1)} of ${total / MIB} MiB`

/** Serves `file` with ranges, and closes each connection after one MiB. */
const serveCutting = (file: Buffer) =>
  serve(async (res, _, { headers }) => {
    const start = Number(/^bytes=(\d+)-$/.exec(headers.range ?? '')?.[1] ?? 0)
    const end = Math.min(start + MIB, file.length)
    if (start > 0) res.setHeader('content-range', `bytes ${start}-${file.length - 1}/${file.length}`)
    res.writeHead(start > 0 ? 206 : 200, {
      etag: '"v1"',
      'accept-ranges': 'bytes',
      'content-length': file.length - start,
    })
    for (let at = start; at < end; at += CHUNK) {
      res.write(file.subarray(at, Math.min(at + CHUNK, end)))
      await pause(15)
    }
    if (end === file.length) res.end()
    else res.socket?.end()
  })

/** Reads the file as far as `client` gets. */
async function download(file: Buffer, client: Fetch, init?: RequestInit) {
  const { url, hits } = await serveCutting(file)
  const chunks: Uint8Array[] = []
  let failure: unknown
  try {
    for await (const chunk of (await client(url, init)).body ?? []) chunks.push(chunk)
  } catch (error) {
    failure = error
  }
  const bytes = Buffer.concat(chunks)
  const isWhole = !failure && bytes.equals(file)
  const outcome = isWhole ? `whole, in ${hits.length} requests` : (failure ?? 'damaged')
  return { isWhole, text: `${bar(bytes.length, file.length)}, ${outcome}` }
}

/** Draws over the current line, on a terminal only. */
const draw = (text: string) => process.stdout.isTTY && process.stdout.write(`\r\u001b[K${text}`)

export async function resumed(): Promise<Scene> {
  const file = randomBytes(8 * MIB)
  let progress = ''
  const plain = await download(file, fetch)
  const belay = await download(file, createFetch(), {
    belay: {
      onProgress({ loaded, total = 0 }) {
        progress = bar(loaded, total)
        draw(`    Belay  ${progress}`)
      },
    },
  })
  draw('')
  return {
    title: 'An 8 MiB download that is cut after every MiB',
    code: 'createFetch()(url, { belay: { onProgress } })',
    plain: plain.text,
    belay: belay.text,
    right: belay.isWhole && progress === bar(file.length, file.length),
  }
}
