import { join } from 'node:path'
import { extractExamples, readPage } from '../../docs/src/examples.ts'

/** The function that each example under `title` exports, straight from the page. */
export async function recipes<Functions extends unknown[]>(title: string): Promise<Functions> {
  const sections = readPage('docs/api-recipes.md').split(/^## /m)
  const text = sections.find((each) => each.startsWith(title))
  if (!text) throw new Error(`There is no recipe named ${title}`)
  const files = extractExamples(text, join(import.meta.dirname, '../.examples'), title)
  return Promise.all(files.map(async (file) => Object.values(await import(file))[0])) as Promise<Functions>
}
