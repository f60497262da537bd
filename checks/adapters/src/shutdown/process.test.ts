// Real signals, to real processes.
import { Agent, request } from 'node:http'
import { text } from 'node:stream/consumers'
import { range, seeded, startCommand, until } from '@belay/testkit'
import { expect, onTestFinished, test } from 'vitest'

async function startService(framework, grace, env?) {
  const service = startCommand(new URL('service.js', import.meta.url), [framework, String(grace)], env)
  onTestFinished(() => void service.child.kill('SIGKILL'))
  await until(() => service.output.includes('\n'))
  const [url] = service.output.split('\n')
  const agent = new Agent({ keepAlive: true })
  onTestFinished(() => agent.destroy())
  const lines = () => service.output.trim().split('\n').slice(1)
  return {
    ...service,
    lines,
    ids: (verb) => lines().flatMap((line) => (line.startsWith(`${verb} `) ? line.slice(verb.length + 1) : [])),
    /** The status of a whole answer, or else the code of the failure. */
    ask: (id, ms, method = 'GET') =>
      new Promise((resolve, reject) =>
        request(`${url}/?id=${id}&ms=${ms}`, { agent, method }, resolve).on('error', reject).end(),
      )
        .then((response) => text(response).then(() => response.statusCode))
        .catch((error) => error.code),
  }
}

test.each(['express', 'fastify', 'hono', 'web'])(
  'SIGTERM under load: %s answers every request that it took, and ends by itself',
  async (framework) => {
    const { child, exit, ask, ids, lines } = await startService(framework, 1000)
    const random = seeded(framework)
    const outcomes = new Map()
    // Each sends its next request the moment that it has an answer, until one fails.
    const clients = range(30).map(async (client) => {
      for (let turn = 0, outcome = 200; outcome === 200 && turn < 5000; turn++) {
        outcome = await ask(`${client}-${turn}`, Math.floor(random() * 20), turn % 2 ? 'POST' : 'GET')
        outcomes.set(`${client}-${turn}`, outcome)
      }
    })
    const slow = ask('slow', 30_000, 'POST').then((outcome) => outcomes.set('slow', outcome))
    await until(() => outcomes.size > 300 && ids('took').includes('slow'))
    child.kill('SIGTERM')
    await Promise.all([...clients, slow])

    expect(await exit).toBe(0)
    const finished = ids('took').filter((id) => id !== 'slow')
    expect(new Set(finished.map((id) => outcomes.get(id)))).toEqual(new Set([200]))
    expect(outcomes.get('slow')).toBe(503)
    expect(ids('audited').sort()).toEqual(finished.sort())
    const rest = lines().filter((line) => !/^(took|audited) /.test(line))
    expect(rest).toEqual([...(framework === 'fastify' ? ['closed'] : []), 'nothing left to do'])
  },
)

test('an idle keep-alive connection does not hold it for the grace', async () => {
  const { child, exit, ask } = await startService('express', 99_000)
  await ask(1, 0)
  child.kill('SIGINT')
  expect(await exit).toBe(0)
})

test('nor does an interval keep it running for ever', async () => {
  const { child, exit, ask, ids } = await startService('express', 99_000, { POOL: 'open' })
  await ask(1, 0)
  child.kill('SIGTERM')
  expect([await exit, ids('audited')]).toEqual([0, ['1']])
})

test('an app that listens for the signal too has all the time that it needs to clean up', async () => {
  const { child, exit, lines } = await startService('express', 99_000, { POOL: 'closed' })
  child.kill('SIGTERM')
  expect([await exit, lines()]).toEqual([0, ['nothing left to do']])
})

test('a second SIGTERM changes nothing, and a second SIGINT ends it at once', async () => {
  const { child, exit, ask, ids } = await startService('express', 99_000)
  const [short, long] = [ask('short', 1500), ask('long', 50_000)]
  await until(() => ids('took').length === 2)
  child.kill('SIGINT')
  await until(async () => (await ask('new', 0)) === 'ECONNREFUSED')
  child.kill('SIGTERM')
  expect(await short).toBe(200)
  child.kill('SIGINT')
  expect([await exit, await long]).toEqual([130, 'ECONNRESET'])
})

test('a Ctrl-C that comes twice at once is one', async () => {
  const { child, exit, ask, ids } = await startService('express', 99_000)
  const answer = ask('slow', 500)
  await until(() => ids('took').length === 1)
  child.kill('SIGINT')
  await until(async () => (await ask('new', 0)) === 'ECONNREFUSED')
  child.kill('SIGINT')
  expect([await answer, await exit]).toEqual([200, 0])
})

test('a dependency that listens for the signal does not keep the process running', async () => {
  const { child, exit } = await startService('express', 200, { POOL: 'listening' })
  child.kill('SIGTERM')
  expect(await exit).toBe(0)
})
