// Run from each package's folder.
import { existsSync, rmSync } from 'node:fs'
import { defineConfig, type Options } from 'tsup'

const isCore = existsSync('src/server')
const common: Options = { target: 'es2022', tsconfig: '../../tsconfig.json' }

const bundles: Options = {
  ...common,
  entry: { index: 'src/index.ts', ...(isCore && { server: 'src/server/index.ts', jobs: 'src/jobs/index.ts' }) },
  format: ['esm', 'cjs'],
  dts: true,
}

/** A file per module, so that an app's bundler can drop each one that it does not use. Node loads the bundles faster. */
const modules: Options = {
  ...common,
  entry: ['src/**/*.ts', '!src/**/*.test*.ts'],
  format: 'esm',
  outDir: 'dist/modules',
  splitting: false,
  esbuildPlugins: [
    {
      name: 'keep-modules',
      setup: (build) =>
        build.onResolve({ filter: /^\./ }, ({ path, importer }) =>
          importer ? { path: path.replace(/\.ts$/, '.js'), external: true } : undefined,
        ),
    },
  ],
}

// The builds run side by side, so neither may clean up after the other has begun.
rmSync('dist', { recursive: true, force: true })

export default defineConfig(isCore ? [bundles, modules] : bundles)
