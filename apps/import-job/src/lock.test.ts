import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runScript } from '@belay/testkit'
import { expect, test } from 'vitest'

test.skipIf(process.platform === 'win32')(
  'where a socket is a file, one that a killed job left is taken over',
  async () => {
    const report = JSON.stringify(join(tmpdir(), `${crypto.randomUUID()}.json`))
    const lock = `await (await import('./lock.ts')).lockReport(${report}, 'darwin')`
    const run = (source) => runScript(source, import.meta.dirname)
    await expect(run(`${lock}; process.kill(process.pid, 'SIGKILL')`)).rejects.toMatchObject({ signal: 'SIGKILL' })
    expect(await run(`${lock}; try { ${lock} } catch (error) { console.log(error.message) }`)).toContain('Another job')
  },
)
