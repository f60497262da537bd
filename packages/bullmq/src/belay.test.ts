import { createApi, sleep } from '@belay/core'
import { hang, hasRedis, json, reset, serve, status, until } from '@belay/testkit'
import * as version6 from 'bullmq'
import * as version5 from 'bullmq5'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { hasPostgres, startPostgres, startRedisStore } from './stores.test-kit.ts'

if (!hasRedis()) console.warn('Skipping the BullMQ tests on Redis: redis-server is not installed.')
if (!hasPostgres) console.warn("Skipping the BullMQ tests on Postgres: Debian's postgresql is not installed.")
const required = process.env.REQUIRE_REDIS

const backends = [
  ['5 on Redis', version5, hasRedis(), startRedisStore],
  ['6 on Redis', version6, hasRedis(), startRedisStore],
  ['6 on Postgres', version6, hasPostgres, startPostgres, version6.createPostgresBackend],
]

for (const [name, bullmq, isThere, startStore, backend] of backends) {
  describe.runIf(isThere || required)(`BullMQ ${name}`, () => {
    let store
    let belay
    beforeAll(async () => {
      // The adapter gets the version that the app has.
      vi.resetModules()
      vi.doMock('bullmq', () => bullmq)
      belay = (await import('./index.ts')).belay
      store = await startStore()
    }, 90_000)
    afterAll(() => store.stop())

    /** A queue with one job, and an API that gives these answers. */
    async function setUp(answers, jobOptions?, apiOptions?) {
      const { url, hits } = await serve(...answers)
      const { connection } = store
      const queue = new bullmq.Queue(crypto.randomUUID(), { connection }, backend)
      onTestFinished(() => queue.close())
      const { id } = await queue.add('row', { step: 1 }, { attempts: 3, ...jobOptions })
      const reaches = (state) => until(async () => (await queue.getJobState(id)) === state).then(() => queue.getJob(id))
      function work(processor, options?, workerOptions?) {
        const settings = { connection, stalledInterval: 100, maxStalledCount: 9, ...workerOptions }
        const worker = new bullmq.Worker(queue.name, belay(processor, options), settings, backend).on('error', () => {})
        onTestFinished(() => worker.close(true))
        return worker
      }
      return { api: createApi({ baseUrl: url, retry: false, ...apiOptions }), hits, reaches, work, queue, id }
    }
    /** A worker that takes one job and then renews no lock, as one that is frozen or dead. */
    const FROZEN = { lockDuration: 300, skipLockRenewal: true, skipStalledCheck: true }

    test.each([
      ['a 422', 'post', status(422), 1, /^POST .* 422/],
      ['a reset', 'post', reset, 1, /^IN_DOUBT/],
      ['a 503', 'put', status(503), 3, /503/],
    ])('after %s to a %s, the verdict says whether it is tried again', async (_, method, answer, requests, reason) => {
      const { api, hits, reaches, work } = await setUp([answer])
      work(() => api[method]('/'))
      expect([(await reaches('failed')).failedReason, hits.length]).toEqual([expect.stringMatching(reason), requests])
    })

    test('a job that stalls after its write is in doubt, however much it logs, and a retry by hand runs it', async () => {
      const { api, hits, reaches, work } = await setUp([json(1)], { keepLogs: 1 })
      const logged = Promise.withResolvers()
      const write = (job) => api.post('/').then(() => job.log('written'))
      work(
        (job) =>
          write(job)
            .then(() => job.clearLogs())
            .then(logged.resolve)
            .then(() => new Promise(() => {})),
        {},
        FROZEN,
      )
      await logged.promise
      work(write)
      const job = await reaches('failed')
      expect([job.failedReason, job.data, hits.length]).toEqual([expect.stringMatching(/^IN_DOUBT/), { step: 1 }, 1])
      await job.retry()
      await reaches('completed')
      expect(hits).toHaveLength(2)
    })

    test('a keyed job that stalls is run again with the same key', async () => {
      const { api, hits, reaches, work } = await setUp([hang, json(1)], {}, { idempotencyKey: true })
      work(() => api.post('/'), {}, FROZEN)
      await until(() => hits.length === 1)
      work(() => api.post('/'))
      await reaches('completed')
      expect(hits[1].headers['idempotency-key']).toBe(hits[0].headers['idempotency-key'])
    })

    test('a worker that thaws after it has lost its job sends no write', async () => {
      const { api, hits, reaches, work } = await setUp([json(1)])
      const [started, thawed, refused] = [Promise.withResolvers(), Promise.withResolvers(), Promise.withResolvers()]
      work(
        () => started.resolve() ?? thawed.promise.then(() => api.post('/')).then(refused.resolve, refused.resolve),
        {},
        FROZEN,
      )
      await started.promise
      work(() => api.post('/'))
      await reaches('completed')
      thawed.resolve()
      expect([(await refused.promise).code, hits.length]).toEqual([expect.stringMatching(/JOB_LOST|NOT_RECORDED/), 1])
    })

    test('a spent quota delays the job until its reset, and spends no attempt', async () => {
      const { api, reaches, work } = await setUp([status(429, { 'retry-after': '3600' })], { attempts: 1 })
      work(() => api.post('/'))
      const { attemptsMade, delay } = await reaches('delayed')
      expect([attemptsMade, delay > 3_590_000]).toEqual([0, true])
    })

    test.each([
      ['has saved its step', true, 'completed', 2],
      ['has not', false, 'failed', 1],
    ])('a job that puts itself off after a write and %s', async (_, saves, state, requests) => {
      const { api, hits, reaches, work } = await setUp([json(1)])
      work(async (job, { token }) => {
        await api.post('/')
        if (job.data.step === 2) return
        if (saves) await job.updateData({ step: 2 })
        await job.moveToDelayed(Date.now() + 50, token)
        throw new bullmq.DelayedError()
      })
      await reaches(state)
      expect(hits).toHaveLength(requests)
    })

    test.each([
      ['returns what JSON cannot hold', (post) => post().then(() => 1n)],
      [
        'moves itself and does not throw',
        (post, job, token) => post().then(() => job.moveToDelayed(Date.now(), token)),
      ],
    ])('a job that %s after its write does not write again', async (_, processor) => {
      const { api, hits, reaches, work } = await setUp([json(1)])
      work((job, { token }) => processor(() => api.post('/'), job, token))
      expect([(await reaches('failed')).failedReason, hits.length]).toEqual([expect.stringMatching(/^IN_DOUBT/), 1])
    })

    test('a completed job that is retried by hand runs', async () => {
      const { api, hits, reaches, work } = await setUp([json(1)])
      work(() => api.post('/'))
      await (await reaches('completed')).retry('completed')
      await until(() => hits.length === 2)
      expect((await reaches('completed')).failedReason).toBeFalsy()
    })

    test('a job that notes its failure in its data does not send its write with another key', async () => {
      const { api, hits, reaches, work } = await setUp([status(503)], {}, { idempotencyKey: true })
      work((job) =>
        api
          .post('/', { json: job.data })
          .catch((error) => job.updateData({ failed: 1 }).then(() => Promise.reject(error))),
      )
      expect([(await reaches('failed')).failedReason, hits.length]).toEqual([expect.stringMatching(/^IN_DOUBT/), 1])
    })

    test('a shutdown leaves a job for another worker, and spends no attempt', async () => {
      const { reaches, work } = await setUp([], { attempts: 1 })
      const stopped = work(() => sleep(Infinity), { signal: AbortSignal.abort() })
      expect((await reaches('delayed')).attemptsMade).toBe(0)
      await stopped.close()
      work(() => 'done')
      expect((await reaches('completed')).returnvalue).toBe('done')
    })

    test('its signal is the ambient one, and aborts at timeout and on cancelJob', async () => {
      const { reaches, work, id } = await setUp([], { attempts: 2 })
      const reasons = []
      const worker = work(
        (job) => {
          if (job.attemptsMade === 1) worker.cancelJob(id, 'enough')
          return sleep(Infinity).catch((reason) => reasons.push(reason.name ?? reason))
        },
        { timeout: 200 },
      )
      expect([(await reaches('failed')).failedReason, reasons]).toEqual(['enough', ['TimeoutError', 'enough']])
    })

    test('a record of version 1 is read, and one of a later version is refused by name', async () => {
      const lines = ['belay:1 {"add":{"id":"a","time":1}}', 'belay:2 {}']
      for (const [index, reason] of [/^IN_DOUBT/, /version 2/].entries()) {
        const { reaches, work, queue, id } = await setUp([], { attempts: 1 })
        await queue.addJobLog(id, lines[index])
        work(() => {})
        expect((await reaches('failed')).failedReason).toMatch(reason)
      }
    })
  })
}
