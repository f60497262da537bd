// pnpm check:next   builds and starts a Next.js app, and plays its client
import assert from 'node:assert/strict'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Answer, closeAll, hang, json, ok, serve, stall, status, until } from '@belay/testkit'
import { check } from '../../package/src/run.ts'
import { buildProject, startProject } from './project.ts'

function casesFor(base: string): Record<string, () => Promise<void>> {
  /** Asks for `path`, which calls an upstream that gives `answers` in turn. */
  async function ask(path: string, ...answers: Answer[]) {
    const { url, hits } = await serve(...answers)
    const target = new URL(path, base)
    target.searchParams.set('to', url)
    const client = new AbortController()
    const again = () => fetch(target, { signal: client.signal, redirect: 'manual' })
    return { hits, again, response: again(), hangUp: () => client.abort() }
  }

  return {
    async 'the installed fetch retries, and the handler gets its params'() {
      const { response, hits } = await ask('/relay/7', status(503), ok)
      assert.deepEqual([await (await response).json(), hits.length], [{ id: '7', text: 'ok' }, 2])
    },
    async 'an outage is three requests and a 502'() {
      const { response, hits } = await ask('/relay/7', status(503))
      assert.deepEqual([(await response).status, hits.length], [502, 3])
    },
    async 'a disconnect closes a call of the global fetch'() {
      const { response, hits, hangUp } = await ask('/relay/7', hang)
      await until(() => hits.length)
      hangUp()
      await assert.rejects(response)
      await until(() => hits[0]?.cut)
    },
    async 'the deadline answers 504, and closes the call'() {
      const { response, hits } = await ask('/late', hang)
      assert.equal((await response).status, 504)
      await until(() => hits[0]?.cut)
    },
    async 'a disconnect stops a stream'() {
      const { response, hits } = await ask('/stream', stall)
      await (await response).body?.cancel()
      await until(() => hits[0]?.cut)
    },
    async 'cookies() and redirect() still work'() {
      const { status, headers } = await (await ask('/away')).response
      assert.deepEqual(
        [status, headers.get('location'), headers.getSetCookie()],
        [307, '/elsewhere', ['seen=1; Path=/']],
      )
    },
    async 'the data cache still works'() {
      const { response, again, hits } = await ask('/cached', status(503), ok)
      assert.equal(await (await response).text(), 'ok')
      // Next.js writes its cache after it has answered.
      await until(async () => {
        const before = hits.length
        return (await (await again()).text()) === 'ok' && hits.length === before
      }, 3000)
    },
    async 'the installed fetch keeps request memoization, and a client, which passes a signal, does not'() {
      const requests = async (path: string) => {
        const { response, hits } = await ask(path, ok)
        assert.match(await (await response).text(), /ok ok/)
        return hits.length
      }
      assert.deepEqual([await requests('/twice'), await requests('/twice?client=1')], [1, 2])
    },
    async 'on the edge runtime it retries a write that has a key, and the deadline closes the call'() {
      assert.deepEqual(await (await (await ask('/edge', status(503), json({ a: 1 }))).response).json(), { a: 1 })
      const { response, hits } = await ask('/edge', hang)
      assert.equal((await response).status, 504)
      await until(() => hits[0]?.cut)
    },
  }
}

const folder = mkdtempSync(join(tmpdir(), 'belay-next-'))
await check('Next.js: it builds', () => buildProject(folder))
if (!process.exitCode) {
  const server = await startProject(folder)
  for (const [name, run] of Object.entries(casesFor(server.url))) await check(`Next.js: ${name}`, run)
  await check('Next.js: nothing was logged as an error', () => assert.equal(server.errors, ''))
  server.stop()
  await closeAll()
}
rmSync(folder, { recursive: true })
