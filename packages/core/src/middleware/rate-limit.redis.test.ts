import { hasRedis, NOWHERE, ok, range, rejection, runScript, serve, startRedis, stubFetch, until } from '@belay/testkit'
import { Redis } from 'ioredis'
import { RateLimiterMemory, RateLimiterRedis } from 'rate-limiter-flexible'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createFetch, TimeoutError } from '../index.ts'

if (!hasRedis()) console.warn('Skipping the fleet rate limit tests: redis-server is not installed.')

async function redisForTest() {
  const redis = await startRedis()
  onTestFinished(redis.close)
  return redis
}

describe.runIf(hasRedis() || process.env.REQUIRE_REDIS)('with a real Redis', () => {
  test('three processes together stay within one limit', async () => {
    const { port } = await redisForTest()
    const { url, hits } = await serve(ok)
    // The window outlasts the test, so the count does not depend on timing.
    const script = `import { createFetch } from '@belay/core'
      import { Redis } from 'ioredis'
      import { RateLimiterRedis } from 'rate-limiter-flexible'
      const storeClient = new Redis(${port}, '127.0.0.1')
      await storeClient.ping()
      const limiter = new RateLimiterRedis({ storeClient, points: 12, duration: 600 })
      const client = createFetch({ rateLimit: { limiter }, timeout: 3000 })
      const calls = Array.from({ length: 10 }, () => client('${url}').then((got) => got.text(), (error) => error.name))
      console.log((await Promise.all(calls)).join())
      storeClient.disconnect()`
    const outcomes = (await Promise.all(range(3).map(() => runScript(script, import.meta.dirname)))).join().split(',')
    expect(hits).toHaveLength(12)
    expect(outcomes.sort()).toEqual([...Array(18).fill('TimeoutError'), ...Array(12).fill('ok')])
  })

  async function connect(port, options?) {
    const storeClient = new Redis(port, '127.0.0.1', { lazyConnect: true, ...options }).on('error', () => {})
    onTestFinished(() => storeClient.disconnect())
    await storeClient.connect()
    return storeClient
  }
  const client = (options, more?) => {
    const limiter = new RateLimiterRedis({ points: 2, duration: 1, ...options })
    return createFetch({ fetch: stubFetch(200), rateLimit: { limiter }, ...more })
  }

  test('calls that wait go out when the window turns', async () => {
    const limited = client({ storeClient: await connect((await redisForTest()).port) })
    const start = performance.now()
    await Promise.all(range(5).map(() => limited(NOWHERE)))
    expect(performance.now() - start).toBeGreaterThan(1900)
  })

  test('when it is down, a call fails clearly, ends at its deadline, or uses the fallback', async () => {
    const { port, close } = await redisForTest()
    const [strict, patient] = [await connect(port, { enableOfflineQueue: false }), await connect(port)]
    await close()
    await until(() => strict.status !== 'ready' && patient.status !== 'ready')
    const error = await rejection(client({ storeClient: strict })(NOWHERE))
    expect(error).toMatchObject({
      name: 'OverloadError',
      message: expect.stringContaining('rate limiter failed'),
      cause: expect.any(Error),
    })
    expect(await rejection(client({ storeClient: patient }, { timeout: 100 })(NOWHERE))).toBeInstanceOf(TimeoutError)
    const insuranceLimiter = new RateLimiterMemory({ points: 2, duration: 1 })
    expect((await client({ storeClient: strict, insuranceLimiter })(NOWHERE)).status).toBe(200)
  })
})
