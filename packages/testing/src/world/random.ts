/** A `Math.random` that gives the same numbers for the same text: a counter, scrambled as in SplitMix. */
export function seeded(text: string): () => number {
  let state = [...text].reduce((hash, character) => Math.imul(hash, 31) + character.charCodeAt(0), 7)
  return () => {
    state = (state + 0x9e3779b9) | 0
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad)
    return ((Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) ^ (mixed >>> 13)) >>> 0) / 2 ** 32
  }
}
