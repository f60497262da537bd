// Letters of any script, as RFC 6531 allows. Spreadsheets put an apostrophe in front of a cell to mark it as text.
const WORD = /[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+/u.source
const LABEL = /(?!-)[\p{L}\p{M}\p{N}_-]+(?<!-)/u.source
const ADDRESS = new RegExp(`^(?!')${WORD}(\\.${WORD})*@${LABEL}(\\.${LABEL})+$`, 'u')

/** One bare address: no name, brackets, `mailto:` or punctuation around it. */
export const isAddress = (text: string): boolean => text.length <= 254 && ADDRESS.test(text)

/** Why a record is not a contact, if it is not. */
export function checkContact({ name, email = '' }: Record<string, string>): string | undefined {
  if (!name) return 'name is empty'
  return isAddress(email) ? undefined : 'email is not an address'
}
