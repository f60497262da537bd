// The process that the scene of a kill starts, and kills.
import { appendFileSync, readFileSync } from 'node:fs'
import { batch, createApi } from '@belay/core'
import { runJob } from '@belay/jobs'
import { range } from '@belay/testkit'

const [kind, baseUrl = '', file = '', count] = process.argv.slice(2)
const ids = range(Number(count))
const api = createApi({ baseUrl })
const send = (id: number) => api.post(`/${id}`, { json: { id } })

if (kind === 'journal') await runJob(ids, send, { journal: file, key: (id) => id })
else {
  const finished = new Set(readFileSync(file, { encoding: 'utf8', flag: 'a+' }).split('\n'))
  const left = ids.filter((id) => !finished.has(String(id)))
  await batch(left, (id) => send(id).then(() => appendFileSync(file, `${id}\n`)))
}
