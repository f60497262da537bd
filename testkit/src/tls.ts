// Servers that fail below HTTP. Each counts the connections or streams that it was sent.
import { constants, createSecureServer } from 'node:http2'
import { createServer as createHttpsServer } from 'node:https'
import { connect, createServer, type Server } from 'node:net'
import type { Identity } from './certificates.ts'
import { listen } from './server.ts'

export { certificate } from './certificates.ts'

const ENCRYPTED_RECORD = 23
const INTERNAL_ERROR_ALERT = Uint8Array.of(21, 3, 3, 0, 2, 2, 80)

async function counting(server: Server, event = 'connection') {
  const served = { url: '', count: 0 }
  server.on(event, () => served.count++)
  served.url = (await listen(server)).url.replace('http:', 'https:')
  return served
}

export const serveTls = ({ cert, key }: Identity) =>
  counting(createHttpsServer({ cert, key }, (_, res) => res.end('ok')))

/** Answers each hello with the alert of a server that is in trouble. */
export const serveInternalErrorAlert = () =>
  counting(createServer((socket) => socket.on('error', () => {}).once('data', () => socket.end(INTERNAL_ERROR_ALERT))))

/** Flips a bit in each encrypted record on its way to the client, as a faulty middlebox would. */
export async function serveDamagedRecords(identity: Identity) {
  const { port } = new URL((await serveTls(identity)).url)
  const proxy = createServer((client) => {
    const server = connect(Number(port), '127.0.0.1')
    for (const socket of [client, server]) socket.on('error', () => {})
    client.on('close', () => server.destroy()).pipe(server)
    let pending = Buffer.alloc(0)
    server.on('data', (data: Buffer) => {
      pending = Buffer.concat([pending, data])
      while (pending.length >= 5 && pending.length >= 5 + pending.readUInt16BE(3)) {
        const record = pending.subarray(0, 5 + pending.readUInt16BE(3))
        if (record[0] === ENCRYPTED_RECORD) record.writeUInt8(record.readUInt8(6) ^ 1, 6)
        client.write(record)
        pending = pending.subarray(record.length)
      }
    })
  })
  return counting(proxy)
}

/** Refuses each HTTP/2 stream, except that `/moved` is taken and redirected to one that is refused. */
export function serveRefusedStreams({ cert, key }: Identity) {
  const server = createSecureServer({ cert, key }).on('stream', (stream, headers) => {
    stream.on('error', () => {})
    if (headers[':path'] === '/moved') stream.respond({ ':status': 303, location: '/' }, { endStream: true })
    else stream.close(constants.NGHTTP2_REFUSED_STREAM)
  })
  return counting(server, 'stream')
}
