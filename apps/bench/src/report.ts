import type { Row, Section } from './result.ts'

const verdict = ({ target }: Row) => (target ? `${target.text}: ${target.met ? 'met' : '**missed**'}` : '')

const table = (header: string[], rows: string[][]): string =>
  [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('')

/** The figures alone, as the docs give them. */
export const toMarkdown = ({ title, rows }: Section): string =>
  table(
    [title, 'Measured'],
    rows.map((row) => [row.label, row.value]),
  )

/** The figures beside their targets, for the terminal. */
export const withTargets = ({ title, rows }: Section): string =>
  table(
    [title, 'Measured', 'Target'],
    rows.map((row) => [row.label, row.value, verdict(row)]),
  )

/** `page` with what lies between the two markers of `name` replaced. */
export function splice(page: string, name: string, figures: string): string {
  const block = new RegExp(`(<!-- ${name} -->\\n).*?(<!-- end of ${name} -->)`, 's')
  if (!block.test(page)) throw new Error(`The page has no place marked for the figures of ${name}`)
  return page.replace(block, (_, open, close) => `${open}${figures}\n${close}`)
}
