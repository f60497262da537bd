import { type Api, batch, HttpError, TimeoutError } from '@belay/core'
import { pause, range, rejection, until } from '@belay/testkit'
import { describe, expect, test, vi } from 'vitest'
import { APP_ID, SERVICE, startIssuer } from './issuer.ts'
import { recipes } from './recipes.ts'

type Connect = (baseUrl: string, issuer: string, id: string, secret: string) => Api
const [withSecret, withRefreshToken] = await recipes<[Connect, Connect]>('Sign in with OAuth')

const callMany = (api: Api) => Promise.all(range(20).map((id) => api.get(`/items/${id}`)))

describe('client credentials', () => {
  async function start({ secret = SERVICE.secret, tokenSeconds = 3600 } = {}) {
    const issuer = await startIssuer(tokenSeconds)
    return { issuer, api: withSecret(issuer.resource.url, issuer.url, SERVICE.id, secret) }
  }

  test('twenty calls share one sign-in, by form and Basic auth', async () => {
    const { issuer, api } = await start()
    expect(await callMany(api)).toEqual(Array(20).fill({ client: SERVICE.id }))
    expect(issuer.signIns).toEqual([{ status: 200, type: 'application/x-www-form-urlencoded', scheme: 'Basic' }])
  })

  test('a revoked token is replaced once for all calls', async () => {
    const { issuer, api } = await start()
    await api.get('/me')
    await issuer.revoke()
    await callMany(api)
    expect(issuer.signIns).toHaveLength(2)
  })

  test('an expired token is renewed without a 401', async () => {
    const { issuer, api } = await start({ tokenSeconds: 3 })
    await api.get('/me')
    await pause(3000)
    await api.get('/me')
    expect(issuer.signIns).toHaveLength(2)
    expect(issuer.resource.hits).toHaveLength(2)
  })

  test('a wrong secret fails a batch of 1,000 with a handful of sign-ins', async () => {
    const { issuer, api } = await start({ secret: 'wrong' })
    const { failed } = await batch(range(1000), (id) => api.get(`/items/${id}`))
    expect(failed).toHaveLength(1000)
    for (const { cause } of failed) {
      expect(cause).toBeInstanceOf(HttpError)
      expect(cause).toMatchObject({ response: { status: 401 }, data: { error: 'invalid_client' } })
    }
    expect(issuer.signIns.length).toBeLessThanOrEqual(5)
    expect(issuer.resource.hits).toEqual([])
  })
})

describe('a rotating refresh token', () => {
  async function start() {
    const issuer = await startIssuer()
    const first = await issuer.logIn()
    const saved: string[] = []
    vi.stubGlobal('save', async (token: string) => saved.push(token))
    const connect = (token = first) => withRefreshToken(issuer.resource.url, issuer.url, APP_ID, token)
    return { issuer, saved, connect, api: connect() }
  }

  test('is spent once for each refresh, and the one saved serves the next start', async () => {
    const { issuer, saved, connect, api } = await start()
    for (const _ of range(3)) {
      await callMany(api)
      await issuer.revoke()
    }
    expect(new Set(saved).size).toBe(3)
    expect(await connect(saved.at(-1)).get('/me')).toEqual({ client: APP_ID })
    expect(issuer.signIns.map(({ status }) => status)).toEqual([200, 200, 200, 200])
  })

  test('ends the login if two apis spend it', async () => {
    const { connect, api } = await start()
    await api.get('/me')
    for (const each of [connect(), api]) {
      expect(await rejection(each.get('/me'))).toMatchObject({
        response: { status: 400 },
        data: { error: 'invalid_grant' },
      })
    }
  })

  test.each(['during', 'after'])('outlives its only caller, and serves a call made %s the refresh', async (when) => {
    const { issuer, saved, api } = await start()
    const release = issuer.holdAnswers()
    expect(await rejection(api.get('/me', { timeout: 200 }))).toBeInstanceOf(TimeoutError)
    await until(() => issuer.signIns.length === 1)

    const early = when === 'during' ? api.get('/me') : undefined
    await pause(50)
    release()
    await until(() => saved.length === 1)
    expect(await (early ?? api.get('/me'))).toEqual({ client: APP_ID })
    expect(issuer.signIns).toHaveLength(1)

    await issuer.revoke()
    expect(await api.get('/me')).toEqual({ client: APP_ID })
    expect(issuer.signIns.map(({ status }) => status)).toEqual([200, 200])
  })
})
