import { startCommand, until } from '@belay/testkit'
import { expect, onTestFinished, test } from 'vitest'

test.each(['express', 'hono'])('the %s example answers as its README says, and stops when told to', async (name) => {
  const service = startCommand(new URL(`../../${name}-service/src/main.ts`, import.meta.url), [], {
    PORT: '0',
    SHUTDOWN_DELAY: '1500',
  })
  onTestFinished(() => void service.child.kill('SIGKILL'))
  await until(() => service.output.includes('\n'))
  const [url] = /http:\S+/.exec(service.output)
  const ask = (path, init?) =>
    fetch(url + path, init).then(async (response) => [response.status, await response.json()])
  const order = (body) => ask('/orders', { method: 'POST', headers: { 'content-type': 'application/json' }, body })

  expect(await ask('/products?ids=1,missing,2')).toMatchObject([200, [{ id: '1' }, { error: 'HTTP_404' }, { id: '2' }]])
  expect(await ask('/products/1')).toEqual([200, { id: '1', name: 'Rope 1' }])
  expect([await order('{"id":7}'), (await order('{}'))[0]]).toEqual([[201, { id: 7 }], 400])
  const failures = await Promise.all(['missing', 'broken', 'hang'].map((id) => ask(`/products/${id}`)))
  expect(failures.map(([code]) => code)).toEqual([404, 502, 504])

  const readiness = async () => (await fetch(`${url}/ready`, { method: 'HEAD' })).status
  expect(await readiness()).toBe(200)
  service.child.kill('SIGTERM')
  await until(async () => (await readiness()) === 503)
  expect(await order('{"id":8}')).toEqual([201, { id: 8 }])
  expect(await service.exit).toBe(0)
  expect(service.output).toMatch(/Closed\n$/)
})
