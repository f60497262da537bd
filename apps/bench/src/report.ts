import type { Row, Section } from './result.ts'

const verdict = ({ target }: Row) => (target ? `${target.text}: ${target.met ? 'met' : '**missed**'}` : '')

export const toMarkdown = ({ title, rows }: Section): string =>
  [
    `| ${title} | Measured | Target |`,
    '| --- | --- | --- |',
    ...rows.map((row) => `| ${row.label} | ${row.value} | ${verdict(row)} |`),
    '',
  ].join('\n')

/** `page` with what lies between the two markers of `name` replaced. */
export function splice(page: string, name: string, figures: string): string {
  const block = new RegExp(`(<!-- ${name} -->\\n).*?(<!-- end of ${name} -->)`, 's')
  if (!block.test(page)) throw new Error(`The page has no place marked for the figures of ${name}`)
  return page.replace(block, (_, open, close) => `${open}${figures}\n${close}`)
}
