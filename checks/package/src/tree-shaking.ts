import { build } from 'esbuild'

/** The modules of `api/` that leave code in a bundle of one export. */
async function apiModulesIn(name: string): Promise<string[]> {
  const stdin = { contents: `export { ${name} } from '@belay/core'`, resolveDir: import.meta.dirname }
  const { metafile } = await build({ stdin, bundle: true, format: 'esm', write: false, metafile: true })
  return Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([path, { bytesInOutput }]) => path.includes('/modules/api/') && bytesInOutput > 0)
    .map(([path]) => path)
}

export async function checkTreeShaking(): Promise<void> {
  if ((await apiModulesIn('createApi')).length === 0) throw new Error("createApi's own modules were not recognised")
  const carried = await apiModulesIn('createFetch')
  if (carried.length > 0) throw new Error(`It carries ${carried.join(', ')}`)
}
