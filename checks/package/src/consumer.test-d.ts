import { expectTypeOf, test } from 'vitest'
import type { examples } from '../consumer/types.mts'

// The import is what matters: it puts the consumer's own assertions before the compiler, and any error fails the run.
test("a consumer's use of the built packages compiles", () => {
  expectTypeOf<typeof examples>().returns.resolves.toBeVoid()
})
