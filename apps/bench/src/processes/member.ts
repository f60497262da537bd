// One of a fleet: a client that shares a quota with others, and nothing else.
import { answerParent } from '../child.ts'
import { clients, type Entrant } from '../jobs.ts'
import { watchWire } from '../wire.ts'

const PATIENCE = 240_000

const [entrant, url = ''] = process.argv.slice(2)
const client = clients[entrant as Entrant](url)
const wire = watchWire(url)

answerParent('ready', async (calls) => {
  const outcome = await client({ calls, signal: AbortSignal.timeout(PATIENCE) })
  return { ...outcome, requests: wire.requests }
})
