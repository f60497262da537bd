import type { Section } from './result.ts'

const [LEFT, WIDTH, LINE] = [190, 470, 24]

const text = (x: number, y: number, content: string, more = '') =>
  `<text x="${x.toFixed(0)}" y="${y}" ${more}>${content.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>`

/** An SVG bar chart of the sections' ratios, with a whisker for each one's interval. */
export function chart(sections: Section[]): string {
  const parts: string[] = []
  let y = 6
  for (const { title, rows } of sections) {
    const bars = rows.flatMap(({ label, ratio, target }) => (ratio ? [{ label, ours: !!target, ...ratio }] : []))
    if (!bars.length) continue
    const scale = WIDTH / Math.max(...bars.map(({ high }) => high))
    const x = (ratio: number) => Math.round(LEFT + ratio * scale)
    y += LINE
    parts.push(
      text(12, y, `${title}, against a hand-written controller and timer (lower is better)`, 'font-weight="600"'),
    )
    for (const { label, ours, median, low, high } of bars.sort((a, b) => a.median - b.median)) {
      y += LINE
      parts.push(
        text(LEFT - 8, y, label, 'text-anchor="end"'),
        `<rect x="${LEFT}" y="${y - 13}" width="${x(median) - LEFT}" height="17" fill="${ours ? '#2f81f7' : '#b8c0c8'}"/>`,
        `<path d="M${x(low)} ${y - 4}H${x(high)}" stroke="#1f2328"/>`,
        text(x(high) + 6, y, `${median.toFixed(2)} ×`),
      )
    }
    y += LINE / 2
  }
  const size = `width="${LEFT + WIDTH + 70}" height="${y + 6}"`
  const style = 'font-family="system-ui, sans-serif" font-size="13" fill="#1f2328"'
  const open = `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${style}>`
  return [open, `<rect ${size} fill="#fff"/>`, ...parts, '</svg>\n'].join('\n')
}
