import { existsSync } from 'node:fs'
import { copyFile, readFile, rename, writeFile } from 'node:fs/promises'
import { z } from 'zod'

const entry = z.object({
  line: z.number(),
  key: z.string(),
  status: z.enum(['imported', 'invalid', 'failed', 'interrupted']),
  attempts: z.number(),
  retryable: z.boolean(),
  code: z.string().optional(),
  message: z.string().optional(),
})

// Users keep reports to resume from. Any change here but an optional field needs a new version, and a way to read the old.
const report = z.object({
  version: z.literal(1),
  url: z.string().nullable(),
  file: z.string().optional(),
  total: z.number(),
  notSent: z.number(),
  rows: z.array(entry),
})

export type Entry = z.infer<typeof entry>
export type Report = z.infer<typeof report>

export async function readReport(path: string): Promise<Report> {
  const text = await readFile(path)
  try {
    // An editor or a shell may have saved it again, with a byte-order mark.
    return report.parse(JSON.parse(new TextDecoder(text[0] === 0xff ? 'utf-16le' : 'utf-8').decode(text)))
  } catch (error) {
    const why = error instanceof z.ZodError ? z.prettifyError(error) : (error as Error).message
    throw new Error(`${path} is not a report of this job: ${why}`)
  }
}

/** Through a rename, so that a crash cannot leave half a report in place of a whole one. */
export async function writeReport(path: string, content: Report): Promise<void> {
  await writeFile(`${path}.tmp`, `${JSON.stringify(content, null, 2)}\n`, { flush: true })
  await rename(`${path}.tmp`, path)
}

/** Copies what a new report would overwrite, and says where. A trial on the local API is not worth keeping. */
export async function backUp(path: string): Promise<string | undefined> {
  if (!existsSync(path)) return undefined
  const earlier = await readReport(path).catch(() => undefined)
  if (earlier?.url === null) return undefined
  await copyFile(path, `${path}.previous`)
  return `${path}.previous`
}
