export type Undo = () => void

/** Puts `replace(original)` in the place of a property. The undo leaves alone what someone else has put there since. */
export function patch<Owner extends object, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
  replace: (original: Owner[Name]) => unknown,
): Undo {
  const before = Object.getOwnPropertyDescriptor(owner, name)
  const value = replace(owner[name])
  Object.defineProperty(owner, name, {
    value,
    configurable: true,
    writable: true,
    enumerable: before?.enumerable ?? false,
  })
  return () => {
    if (owner[name] !== value) return
    if (before) Object.defineProperty(owner, name, before)
    else Reflect.deleteProperty(owner, name)
  }
}

export const undoAll =
  (undos: Undo[]): Undo =>
  () => {
    for (const undo of undos.toReversed()) undo()
  }
