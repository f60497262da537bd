// The cases for createApi, which core.js runs with its own.
import { createApi, currentSignal, withTimeout } from '@belay/core'
import { pause, rejection, same } from './kit.js'

function counting() {
  let issued = 0
  return async () => `t${++issued}`
}

export const apiCases = {
  async 'createApi builds the URL, and gives a write a key'({ upstream }) {
    const api = createApi({ baseUrl: `${upstream}/api?v=2`, idempotencyKey: true })
    const { path, key } = await api.post('/:id', { params: { id: '../é?' }, query: { a: ['x y', new Date(0)] } })
    same([path, key.length > 20], ['/api/..%2F%C3%A9%3F?v=2&a=x%20y&a=1970-01-01T00%3A00%3A00.000Z', true])
  },
  async 'createApi takes a relative baseUrl'({ isBrowser }) {
    if (!isBrowser) return 'there is no page to be relative to'
    same((await createApi({ baseUrl: '/api' }).get('users')).path, '/api/users')
  },
  async 'createApi refuses another origin, however it is spelt'({ upstream, refusing }) {
    const api = createApi({ baseUrl: `${upstream}/api` })
    for (const start of ['http://', '//', '/\\', '\\\\', ' ht\ttp://']) {
      const { message } = await rejection(api.get(refusing.replace('http://', start)))
      same(message.includes('is on another origin'), true)
    }
  },
  async 'createApi refreshes its token once, and sends each body again'({ upstream }) {
    const api = createApi({ baseUrl: `${upstream}/api?need=t2`, token: counting() })
    const request = new Request(`${upstream}/api`, { method: 'POST', body: '3' })
    const calls = [
      api.post('', { json: 1 }),
      api.put('', { body: new Blob(['2']) }),
      api.fetch(request).then((each) => each.json()),
    ]
    same(
      (await Promise.all(calls)).map(({ body }) => body),
      ['1', '2', '3'],
    )
  },
  async "createApi's token function may call the same api"({ upstream }) {
    const hasContext = await withTimeout(() => pause(1).then(currentSignal), { timeout: 5000 })
    for (const passesSignal of hasContext ? [true, false] : [true]) {
      async function token({ signal }) {
        await pause(1)
        return `after-${(await api.post('/login', passesSignal ? { signal } : {})).authorization}`
      }
      const api = createApi({ baseUrl: `${upstream}/api`, concurrency: 1, token })
      same((await api.get('/me')).authorization, 'Bearer after-null')
    }
  },
  async "createApi's token follows no redirect to another origin"({ upstream }) {
    const { path, authorization } = await createApi({ baseUrl: `${upstream}/api`, token: counting() }).get('/away')
    same([path, authorization], ['/', null])
  },
  async 'paginate follows Link to the end'({ upstream }) {
    const items = []
    for await (const item of createApi({ baseUrl: `${upstream}/api` }).paginate('/pages')) items.push(item)
    same(items, [1, 2, 3])
  },
}
