/** 64 bits, from two FNV-1a hashes with different primes. It stands in for a text that is secret, or long. */
export function hash(text: string): string {
  let [low, high] = [0x811c9dc5, 0x811c9dc5]
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193)
    high = Math.imul(high ^ text.charCodeAt(index), 0x5bd1e995)
  }
  return `${low} ${high}`
}
