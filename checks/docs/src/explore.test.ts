// `explore` must find each mistake of the guide, and say nothing of its cure.
import { join } from 'node:path'
import { fetchJson } from '@belay/core'
import { explore } from '@belay/testing'
import { NOWHERE } from '@belay/testkit'
import { expect, test, vi } from 'vitest'
import { extractExamples, readPage } from './examples.ts'

const sections = readPage('docs/async-mistakes.md').split(/^## /m).slice(1)
const ids = ['1', '2', '3']
const get = (id, signal?) => fetchJson(`${NOWHERE}/${id}`, { signal })
const post = (json) => fetchJson(NOWHERE, { json })

/** For each section: the kind of its mistake, and a task that uses what the section exports. */
const uses = {
  'Nobody awaits': ['orphan', (notifyAll) => () => notifyAll(ids, post)],
  'One failure is reported, and the rest run on': ['orphan', (loadAll) => () => loadAll(ids, post)],
  'A total is changed from concurrent callbacks': ['race', (total) => () => total(ids, get)],
  'The import failed, and nobody knows what was written': ['orphan', (importRows) => () => importRows(ids, post)],
  'A retry ignores cancellation': [
    'ignored-abort',
    (publish) =>
      ({ signal }) =>
        publish((own) => fetchJson(NOWHERE, { signal: own, retry: false }), signal),
  ],
  'A timeout is mistaken for an abort': [
    'leak',
    (search) =>
      ({ signal }) =>
        search(fetch, NOWHERE, signal),
  ],
  'A listener is left behind': [
    'leak',
    (read) =>
      ({ signal }) =>
        read(NOWHERE, signal),
  ],
}

test.each(sections.map((text) => [text.split('\n')[0], text]))('%s', async (title, text) => {
  vi.stubGlobal('fetch', async (url) => Response.json(Number(url.at(-1)) || 0))
  const [kind, use] = uses[title]
  const files = extractExamples(text, join(import.meta.dirname, '../.examples/explore'), title)
  const [mistake, cure] = await Promise.all(files.map(async (file) => use(Object.values(await import(file))[0])))
  await expect(explore(mistake)).rejects.toSatisfy(({ findings }) => findings.some((each) => each.kind === kind))
  expect((await explore(cure)).runs).toBeGreaterThan(10)
})
