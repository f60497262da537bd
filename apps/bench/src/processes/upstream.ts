import { createServer } from 'node:http'
import { Readable } from 'node:stream'
import { after, json, listen, seeded } from '@belay/testkit'
import { tellParent } from '../child.ts'

const small = json({ id: 1, name: 'Ada', roles: ['admin'] })
const block = Buffer.alloc(1e6)
const random = seeded('tail')
let tailRequests = 0

const server = createServer((req, res) => {
  if (req.url === '/gigabyte') Readable.from(Array(1000).fill(block)).pipe(res)
  else if (req.url === '/20ms') after(20, small)(res)
  else if (req.url === '/tail/count') json(tailRequests)(res)
  else if (req.url === '/tail') {
    tailRequests++
    after(random() < 0.02 ? 500 : 5, small)(res)
  } else small(res)
})
server.keepAliveTimeout = 600_000
tellParent((await listen(server)).url)
