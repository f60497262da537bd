import { file, refusing, serve, status } from '@belay/testkit'
import { certificate, serveDamagedRecords, serveInternalErrorAlert, serveTls } from '@belay/testkit/tls'

/** Counts up in bytes, so that the suite can check a download without being sent its digest. */
export const CONTENT = Buffer.from(Array.from({ length: 300_000 }, (_, index) => index % 251))

export const cutFile = (headers = {}) => file(CONTENT, { cutAfter: 100_000, headers: { etag: '"1"', ...headers } })

/** A URL for each row of the verdict table that needs a server of its own. */
export async function serveTroubles() {
  const selfSigned = await certificate('server')
  const servers = {
    selfSigned: serveTls(selfSigned),
    damagedRecords: serveDamagedRecords(selfSigned),
    internalErrorAlert: serveInternalErrorAlert(),
    redirectToNowhere: serve(status(303, { location: await refusing() })),
    badLocation: serve(status(302, { location: 'http://[' })),
    hugeHeaders: serve(status(200, { 'x-big': 'x'.repeat(600_000) })),
    notGzip: serve(status(200, { 'content-encoding': 'gzip' }, 'this is plain text')),
    fileElsewhere: serve(cutFile({ 'access-control-allow-origin': '*' })),
  }
  const urls = Object.entries(servers).map(async ([name, server]) => [name, (await server).url] as const)
  return Object.fromEntries(await Promise.all(urls))
}
