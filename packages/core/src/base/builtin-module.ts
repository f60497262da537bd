interface Host {
  process?: { getBuiltinModule?(id: string): unknown }
}

/** One of Node's modules, where the runtime has it, without an import that a bundler would see. */
export function builtinModule<Module>(id: string): Module | undefined {
  try {
    return (globalThis as Host).process?.getBuiltinModule?.(id) as Module | undefined
  } catch {
    // The edge runtime of Next.js has the function, which only throws.
    return undefined
  }
}
