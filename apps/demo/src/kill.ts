import { mkdtempDisposableSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { readJournal } from '@belay/jobs'
import { range, repeats, serveItems, startCommand, until } from '@belay/testkit'
import type { Scene } from './scene.ts'

const ITEMS = 200

/** Kills the job half way, runs it again, and gives how often the API took each POST. */
async function run(kind: 'ids' | 'journal', file: string) {
  const { url, taken } = await serveItems(30)
  const start = () => startCommand(new URL('killed-job.ts', import.meta.url), [kind, url, file, String(ITEMS)])
  const first = start()
  await until(() => taken.size >= ITEMS / 2, 30_000).finally(() => first.child.kill('SIGKILL'))
  await first.exit
  await start().exit
  return taken
}

export async function kill(): Promise<Scene> {
  using folder = mkdtempDisposableSync(join(tmpdir(), 'belay-demo-'))
  const journal = join(folder.path, 'job.db')
  const [plain, belay] = await Promise.all([run('ids', join(folder.path, 'ids.txt')), run('journal', journal)])
  const entries = await Array.fromAsync(readJournal(journal))
  const keysOf = (wanted: string) => entries.filter(({ status }) => status === wanted).map(({ key }) => Number(key))
  const [done, inDoubt] = [keysOf('succeeded'), keysOf('in-doubt')]
  const isAccountedFor = (id: number) => inDoubt.includes(id) || (done.includes(id) && belay.has(`/${id}`))
  return {
    title: `kill -9, half way through ${ITEMS} plain POSTs; then the same program is run again`,
    code: "runJob(ids, send, { journal: 'job.db', key: (id) => id })",
    plain: `batch with a file of finished ids: ${plain.size} done, ${repeats(plain)} sent twice, and no word of which`,
    belay: `${done.length} done, ${repeats(belay)} sent twice, and ${inDoubt.length} named as in doubt: ${inDoubt.join(', ')}`,
    right: repeats(belay) === 0 && range(ITEMS).every(isAccountedFor),
  }
}
