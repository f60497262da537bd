import { once } from 'node:events'
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http'
import type { AddressInfo, Server, Socket } from 'node:net'

/** One request, as the server saw it. */
export interface Hit {
  method: string
  path: string
  headers: IncomingHttpHeaders
  body: Buffer
  /** The connection closed before the response was complete. */
  cut: boolean
  socket: Socket
}

export type Answer = (res: ServerResponse, count: number, hit: Hit) => unknown

export interface Listening {
  url: string
  sockets: Set<Socket>
  close(): Promise<void>
}

/** What `closeAll` will close. */
export const running = new Set<{ close(): Promise<void> }>()

/** Starts any Node server on a loopback port: by default, a free one. */
export async function listen(server: Server, port = 0): Promise<Listening> {
  const sockets = new Set<Socket>()
  const track = (socket: Socket) => sockets.add(socket.on('close', () => sockets.delete(socket)))
  server.on('connection', track).once('close', () => server.off('connection', track))
  await once(server.listen(port, '127.0.0.1', 4096), 'listening')
  const listening = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    sockets,
    async close() {
      running.delete(listening)
      for (const socket of sockets) socket.destroy()
      await new Promise((done) => server.close(done))
    },
  }
  running.add(listening)
  return listening
}

/** A server that records each request, reads its body, and gives the answers in turn: the last from then on. */
export async function serve(...answers: Answer[]): Promise<Listening & { hits: Hit[] }> {
  const hits: Hit[] = []
  const server = createServer(async (req, res) => {
    const { method = '', url: path = '', headers, socket } = req
    const hit: Hit = { method, path, headers, socket, body: Buffer.alloc(0), cut: false }
    const count = hits.push(hit)
    res.on('close', () => {
      hit.cut = !res.writableFinished
    })
    hit.body = Buffer.concat(await req.toArray().catch(() => []))
    answers[Math.min(count, answers.length) - 1]?.(res, count, hit)
  })
  return { ...(await listen(server)), hits }
}

/** The URL of a loopback port that has just been closed. */
export async function refusing(): Promise<string> {
  const { url, close } = await serve()
  await close()
  return url
}

export const closeAll = () => Promise.all([...running].map((each) => each.close()))
