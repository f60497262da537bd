import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { after, json, serve } from '@belay/testkit'
import { expect, onTestFinished, test } from 'vitest'

// A terminal sends Ctrl-C to the whole group, and npm passes its own on. That reaches the service as a second one only
// where no shell stays in between, which depends on the shell, or on `exec`.
test.skipIf(process.platform === 'win32').each(['start', 'start:exec'])(
  'one Ctrl-C under `npm run %s` lets the request in flight finish',
  async (script) => {
    const arrival = Promise.withResolvers()
    const upstream = await serve(arrival.resolve)
    const npm = spawn('npm', ['run', '--silent', script], {
      cwd: new URL('npm-start', import.meta.url),
      env: { ...process.env, UPSTREAM: upstream.url, npm_config_update_notifier: 'false' },
      stdio: ['ignore', 'pipe', 'inherit'],
      detached: true,
    })
    onTestFinished(() => void (npm.stdout.readableEnded || process.kill(-npm.pid, 'SIGKILL')))
    const closed = once(npm, 'close')
    const lines = createInterface(npm.stdout)[Symbol.asyncIterator]()

    const answer = fetch((await lines.next()).value).then((response) => response.text(), String)
    const held = await arrival.promise
    process.kill(-npm.pid, 'SIGINT')
    expect((await lines.next()).value).toBe('stopping')
    // The copy that npm passes on has no event that can be seen from here, so it is given time.
    after(300, json('whole'))(held)

    expect(await answer).toBe('"whole"')
    expect(await Array.fromAsync(lines)).toEqual(['closed', 'exit 0'])
    await closed
  },
)
