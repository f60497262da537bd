import 'reflect-metadata'
import { KeyObject } from 'node:crypto'
import * as x509 from '@peculiar/x509'

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' }
const DAY = 86_400_000

/** A certificate with its chain and its key, in the form that `tls.createServer` takes. */
export interface Identity {
  cert: string
  key: string
  name: string
  keys: CryptoKeyPair
}

interface CertificateOptions {
  /** Default: itself. */
  issuer?: Identity
  /** Makes it an authority, with at most this many more below it. */
  pathLength?: number
  address?: string
  expired?: boolean
}

/** Makes a certificate now, so that none is stored and none expires in the repository. */
export async function certificate(name: string, options: CertificateOptions = {}): Promise<Identity> {
  const { issuer, pathLength, address = '127.0.0.1', expired } = options
  const keys = await crypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify'])
  const made = await x509.X509CertificateGenerator.create({
    subject: `CN=${name}`,
    issuer: `CN=${issuer?.name ?? name}`,
    notBefore: new Date(Date.now() - 2 * DAY),
    notAfter: new Date(Date.now() + (expired ? -DAY : DAY)),
    signingAlgorithm: ALGORITHM,
    publicKey: keys.publicKey,
    signingKey: (issuer?.keys ?? keys).privateKey,
    extensions: [
      pathLength === undefined
        ? new x509.SubjectAlternativeNameExtension([{ type: 'ip', value: address }])
        : new x509.BasicConstraintsExtension(true, pathLength, true),
    ],
  })
  const key = KeyObject.from(keys.privateKey).export({ type: 'pkcs8', format: 'pem' }).toString()
  return { cert: `${made.toString('pem')}\n${issuer?.cert ?? ''}`, key, name, keys }
}
