/** A symbol that every loaded copy of Belay agrees on. Raise the version when what hides behind one changes shape. */
export const sharedKey = (name: string): symbol => Symbol.for(`belay.3.${name}`)

/** One value per process, so that the ESM and CommonJS builds share their state. */
export function singleton<T>(name: string, create: () => T): T {
  const home = globalThis as unknown as Record<symbol, T>
  const key = sharedKey(name)
  home[key] ??= create()
  return home[key]
}
