import { isInstalled, type ProxyProgram } from '@belay/testkit'
import type { Row } from './result.ts'

const PACKAGES = { nginx: 'nginx-light', haproxy: 'haproxy' }

/** The rows of `measure`, or one that says what to install. */
export async function needing(program: ProxyProgram, measure: () => Promise<Row[]>): Promise<Row[]> {
  if (isInstalled(program)) return measure()
  const value = `skipped, since it is not installed: \`apt-get install ${PACKAGES[program]}\``
  return [{ label: `Behind ${program}`, value, skipped: true }]
}
