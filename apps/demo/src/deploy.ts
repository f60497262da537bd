import { batch, createFetch, type Fetch } from '@belay/core'
import { pause, range, serveItems, until } from '@belay/testkit'
import type { Scene } from './scene.ts'

const ITEMS = 300
const OUTAGE = 2000

async function run(client: Fetch) {
  const origin = await serveItems(10)
  const start = performance.now()
  const job = batch(range(ITEMS), async (id) => (await client(`${origin.url}/items/${id}`)).json()).then(
    ({ failed }) => ({ lost: failed.length, seconds: (performance.now() - start) / 1000 }),
  )
  await until(() => origin.taken.size >= ITEMS / 3)
  await origin.stop()
  await pause(OUTAGE)
  await origin.start()
  const { lost, seconds } = await job
  return { lost, text: `${ITEMS - lost} done and ${lost} lost, in ${seconds.toFixed(1)} s` }
}

export async function deploy(): Promise<Scene> {
  const [plain, belay] = await Promise.all([run(fetch), run(createFetch())])
  return {
    title: `A deploy: the server is gone for ${OUTAGE / 1000} s, a third of the way through a batch of ${ITEMS}`,
    code: 'const client = createFetch(); batch(urls, (url) => client(url))',
    plain: plain.text,
    belay: belay.text,
    right: belay.lost === 0,
  }
}
