// What `explore` must do under any test runner. Each runner's file passes its own `test` and its switch for fake timers.
const assert = require('node:assert/strict')

const URL = 'http://127.0.0.1:1/price'

async function careful(signal) {
  const response = await fetch(URL, { signal: AbortSignal.any([signal, AbortSignal.timeout(60_000)]) })
  if (!response.ok) throw new Error(`Status ${response.status}`)
  return response.json()
}

async function withMock(work) {
  const { fetch } = globalThis
  globalThis.fetch = async () => Response.json({ price: 1 })
  try {
    await work()
  } finally {
    globalThis.fetch = fetch
  }
}

exports.exploreSuite = ({ explore }, { fetchJson, install, detach }, { test, useFakeTimers, useRealTimers }) => {
  const withFetch = (name, work) => test(name, () => withMock(work))
  async function assertKinds(task, kinds) {
    const findings = await explore(task).then(
      () => [],
      (error) => error.findings ?? Promise.reject(error),
    )
    assert.equal(findings.map(({ kind }) => kind).join(), kinds.join())
    for (const { message } of findings) assert.match(message, /^\S+ at \S*explore-suite\.cjs:\d+\n/)
  }

  withFetch('sound code raises no alarm', async () => {
    await assertKinds(({ signal }) => careful(signal), [])
    await assertKinds(({ signal }) => fetchJson(URL, { signal }), [])
  })

  withFetch('it works beneath install(), and detached work is exempt', async () => {
    const uninstall = install()
    const task = async () => {
      detach(() => fetchJson(`${URL}/seen`), { onError() {} })
      const response = await fetch(URL)
      return [response.status, await response.text()]
    }
    await assertKinds(task, []).finally(uninstall)
  })

  withFetch('a hang is found', () => assertKinds(() => fetch(URL).then((response) => response.text()), ['hang']))

  withFetch('a race is found', () =>
    assertKinds(
      async ({ signal }) => {
        const order = []
        const ask = (name) => careful(signal).then(() => order.push(name))
        await Promise.allSettled([ask('a'), ask('b')])
        return order
      },
      ['race'],
    ),
  )

  withFetch('an error that is swallowed is found', () =>
    assertKinds(({ signal }) => careful(signal).then(Boolean, Boolean), ['lost-error']),
  )

  withFetch('an unhandled rejection is a finding, and does not fail the runner', () =>
    assertKinds(
      async ({ signal }) => {
        const price = careful(signal)
        await new Promise((resolve) => setTimeout(resolve, 100))
        return price
      },
      ['unhandled-rejection'],
    ),
  )

  withFetch('a wait from node:timers/promises is simulated', () =>
    assertKinds(async ({ signal }) => {
      await require('node:timers/promises').setTimeout(600_000, undefined, { signal })
      return careful(signal)
    }, []),
  )

  withFetch("the runner's fake timers are refused, and it works once they are off", async () => {
    const task = ({ signal }) => careful(signal)
    useFakeTimers()
    await assert.rejects(explore(task), /fake timers off/).finally(useRealTimers)
    await assertKinds(task, [])
  })
}
