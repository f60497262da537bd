import { DisconnectError, sleep } from '@belay/core'
import { listenersOn, never, pause, until } from '@belay/testkit'
import { expect, test, vi } from 'vitest'
import { belay, belayOf } from './index.ts'

const get = (init?) => new Request('http://127.0.0.1/', init)

test('the handler keeps its receiver and its other arguments', async () => {
  const worker = {
    name: 'worker',
    fetch: belay(function (_request, env) {
      return Response.json([this.name, env])
    }),
  }
  expect(await (await worker.fetch(get(), 'env')).json()).toEqual(['worker', 'env'])
})

test.each([undefined, null, 'text', { body: 'text' }])('%j is passed on for the server to judge', async (result) => {
  const { signal } = new AbortController()
  expect([await belay(() => result, { signal })(get()), listenersOn(signal)]).toEqual([result, 0])
})

test('an error of the app’s own is thrown on as it is, and logged only if it comes too late for that', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  const mine = new Error('mine')
  const fail = () => {
    throw mine
  }
  await expect(belay(fail)(get())).rejects.toBe(mine)
  expect(log).not.toHaveBeenCalled()
  expect((await belay(() => sleep(99_000).catch(fail), { timeout: 1 })(get())).status).toBe(504)
  await until(() => log.mock.calls.length)
  expect(log.mock.calls).toEqual([[mine]])
})

test('the abort of the request’s own signal is a disconnect, but not after the response', async () => {
  const [early, late] = [new AbortController(), new AbortController()]
  const requests = [get({ signal: early.signal }), get({ signal: late.signal })]
  const pending = belay(() => sleep(99_000))(requests[0])
  early.abort('gone')
  await belay(() => new Response('ok'))(requests[1])
  late.abort()
  expect([(await pending).status, belayOf(requests[0]).signal.reason]).toEqual([499, expect.any(DisconnectError)])
  expect(belayOf(requests[1]).signal.aborted).toBe(false)
})

test('a request that is handled a second time starts afresh', async () => {
  const request = get()
  expect((await belay(never, { timeout: 1 })(request)).status).toBe(504)
  expect((await belay(() => pause(5).then(() => new Response()))(request)).status).toBe(200)
})

test('mistakes say what to write', () => {
  expect(() => belay({ timeout: 1 })).toThrow('belay(handler, options)')
  expect(() => belay(never)()).toThrow('takes a Request')
  expect(() => belayOf(get())).toThrow('belay(handler)')
})
