import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { readJournal } from './index.ts'

/** The path of a journal in a folder that goes when the test ends. */
export function scratchJournal(): string {
  const folder = mkdtempSync(join(tmpdir(), 'belay-job-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return join(folder, 'job.db')
}

export async function statusesIn(journal: string): Promise<Record<string, string>> {
  const entries = await Array.fromAsync(readJournal(journal))
  return Object.fromEntries(entries.map(({ key, status }) => [key, status]))
}
