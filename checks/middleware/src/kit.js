import { once } from 'node:events'
import { connect } from 'node:net'
import { pause } from '@belay/testkit'
import { expect } from 'vitest'

export const GATEWAY_TIMEOUT = { type: 'about:blank', title: 'Gateway Timeout', status: 504 }

export async function expectWhole504(response) {
  const { status, statusText, headers } = response
  expect([status, statusText, headers.get('cache-control')]).toEqual([504, 'Gateway Timeout', 'no-store'])
  expect(await response.json()).toEqual(GATEWAY_TIMEOUT)
}

/** Sends the start of a multipart upload and never the rest. Gives all that the server says before it closes. */
export async function stalledUpload(url) {
  const socket = connect(new URL(url).port, '127.0.0.1')
  socket.write(
    [
      'POST / HTTP/1.1',
      'host: a',
      'content-type: multipart/form-data; boundary=b',
      'content-length: 999999',
      '',
      '--b',
      'content-disposition: form-data; name="file"; filename="a.txt"',
      '',
      'x'.repeat(1000),
    ].join('\r\n'),
  )
  return Buffer.concat(await socket.toArray()).toString()
}

/** Opens a WebSocket, waits `ms`, and gives the answer to a message. */
export async function echoAfter(ms, url) {
  const socket = new WebSocket(url.replace('http', 'ws'))
  const closed = once(socket, 'close').then(() => 'closed')
  await once(socket, 'open')
  await pause(ms)
  socket.send('still here')
  const answer = await Promise.race([once(socket, 'message').then(([{ data }]) => data), closed])
  socket.close()
  return answer
}

/** All that a client can see of a response, but for its date. */
export async function seenOf(pending) {
  const response = await pending
  const headers = [...response.headers].filter(([name]) => name !== 'date')
  return { status: response.status, statusText: response.statusText, headers, body: await response.text() }
}
