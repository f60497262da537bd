import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { steadyPort } from '@belay/testkit'
import type { Item } from './upstream.ts'

export type Store = Awaited<ReturnType<typeof openStore>>

/** The local API dies with the job's process, as a real one would not. So its address, copies and keys are in files. */
export async function openStore(folder: string) {
  const [portFile, log] = [join(folder, 'api-port'), join(folder, 'api-copies.jsonl')]
  if (!existsSync(portFile)) writeFileSync(portFile, String(await steadyPort()))
  const lines = readFileSync(log, { encoding: 'utf8', flag: 'a+' }).split('\n').slice(0, -1)
  const stored = lines.map((line) => JSON.parse(line) as { record: Item; key: unknown })
  const copies = stored.map(({ record }) => record)
  const keys = new Set(stored.map(({ key }) => key))
  return {
    port: Number(readFileSync(portFile, 'utf8')),
    copies,
    add(record: Item, key: unknown): void {
      if (key && keys.has(key)) return
      appendFileSync(log, `${JSON.stringify({ record, key })}\n`)
      copies.push(record)
      keys.add(key)
    },
  }
}
