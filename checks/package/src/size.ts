import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

/** Each ceiling is just above the real size, as a guard against surprise. */
export const SIZES = [
  { names: 'createFetch', ceiling: 33_500 },
  { names: 'createApi', ceiling: 42_000 },
  { names: 'timeout', ceiling: 14_900 },
  { names: 'withRetry', ceiling: 7500 },
  { names: 'compose', ceiling: 500 },
]

/** Bundles `names` from the built core for a browser, which also proves that it has no static `node:` import. */
export async function checkSize({ names, ceiling }: (typeof SIZES)[number]): Promise<string> {
  const stdin = { contents: `export { ${names} } from '@belay/core'`, resolveDir: import.meta.dirname }
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false })
  const bytes = gzipSync(outputFiles[0]?.contents ?? '', { level: 9 }).length
  if (bytes > ceiling) throw new Error(`${bytes} bytes, above the ceiling of ${ceiling}`)
  return `${bytes} bytes minified and gzipped`
}
