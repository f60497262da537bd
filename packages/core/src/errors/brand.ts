/**
 * The base class for the Belay error called `id`. Its `instanceof` goes by a global symbol, so it holds across the ESM
 * and CommonJS builds. A user's subclass keeps the ordinary test.
 */
export function branded<Base extends ErrorConstructor | AggregateErrorConstructor>(id: string, base: Base): Base {
  const mark = Symbol.for(`belay.${id}`)
  class Branded extends (base as ErrorConstructor) {
    static override [Symbol.hasInstance](value?: Record<symbol, unknown>): boolean {
      // biome-ignore lint/complexity/noThisInStatic: `this` is the class on the right of `instanceof`
      return Object.getPrototypeOf(this) === Branded ? value?.[mark] === true : super[Symbol.hasInstance](value)
    }
  }
  Object.assign(Branded.prototype, { name: id, [mark]: true })
  return Branded as unknown as Base
}
