import { join } from 'node:path'
import { extractExamples, readPage } from '../../docs/src/examples.ts'

/** What the example under `title` exports, straight from the page. */
export function recipe(title: string) {
  const sections = readPage('docs/server-recipes.md').split(/^## /m)
  const text = sections.find((each) => each.startsWith(title)) ?? ''
  const [file] = extractExamples(text, join(import.meta.dirname, '../.examples'), title)
  if (!file) throw new Error(`There is no recipe named ${title}`)
  return import(file)
}
