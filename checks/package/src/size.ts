import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

/** `ceiling` stops growth. Where it is above `target`, the target is missed, and the check says so. */
export const SIZES = [
  { names: 'createFetch', target: 16_000, ceiling: 27_100 },
  { names: 'createApi', target: 19_000, ceiling: 32_600 },
  { names: 'timeout', target: 6000, ceiling: 14_500 },
  { names: 'withRetry', target: 5500, ceiling: 7400 },
  { names: 'compose', target: 500, ceiling: 500 },
]

/** Bundles `names` from the built core for a browser, which also proves that it has no static `node:` import. */
export async function checkSize({ names, target, ceiling }: (typeof SIZES)[number]): Promise<string> {
  const stdin = { contents: `export { ${names} } from '@belay/core'`, resolveDir: import.meta.dirname }
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false })
  const bytes = gzipSync(outputFiles[0]?.contents ?? '', { level: 9 }).length
  if (bytes > ceiling) throw new Error(`${bytes} bytes, above the ceiling of ${ceiling}`)
  return `${bytes} bytes minified and gzipped; the target of ${target} is ${bytes <= target ? 'met' : 'MISSED'}`
}
