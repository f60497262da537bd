// One client in a process of its own, so that it pays for its own garbage and its own late timers, and for no one else's.
import { setMaxListeners } from 'node:events'
import { range } from '@belay/testkit'
import { tellParent } from '../child.ts'
import { clientsFor, type Kind } from '../clients.ts'

const CALLERS = 8

const [kind, name = '', url = ''] = process.argv.slice(2)
const client = clientsFor(kind as Kind, url)[name]

tellParent('ready', async (calls) => {
  const { signal } = new AbortController()
  setMaxListeners(0, signal)
  let left = calls
  async function caller() {
    while (left-- > 0)
      if (!String(await client?.(url, signal)).includes('Ada')) throw new Error(`${name} lost the body`)
  }
  await Promise.all(range(CALLERS).map(caller))
})
