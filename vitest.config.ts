import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{packages,apps,checks}/*/src/**/*.test.ts'],
    typecheck: { include: ['{packages,apps,checks}/*/src/**/*.test-d.ts'], tsconfig: 'tsconfig.test.json' },
    setupFiles: ['testkit/src/setup.ts'],
    execArgv: ['--expose-gc'],
    testTimeout: 30_000,
    restoreMocks: true,
    unstubGlobals: true,
  },
})
