// The Link header of RFC 8288. A target or a quoted value may hold commas and semicolons, so it cannot be split on them.

/** The start of a link, or one of its parameters. */
const PART = /\s*(?:(?:^|,)[\s,]*<([^>]*)>|;\s*([^\s=;,]*)\s*(?:=\s*(?:"((?:[^"\\]|\\.)*)"|([^;,]*)))?)/gy

interface Link {
  target: string
  params: Map<string, string>
}

/** The links up to the first thing that is not one, and the text from there on. */
function parseLinks(header: string): { links: Link[]; rest: string } {
  const links: Link[] = []
  let end = 0
  for (const [part, target, name = '', quoted, bare = ''] of header.matchAll(PART)) {
    end += part.length
    if (target !== undefined) links.push({ target, params: new Map() })
    const params = links.at(-1)?.params
    const key = name.toLowerCase()
    // Only the first of a repeated parameter counts.
    if (key && !params?.has(key))
      params?.set(key, quoted?.replace(/\\(.)/g, '$1') ?? bare.trim().replace(/^'(.*)'$/, '$1'))
  }
  return { links, rest: header.slice(end) }
}

/** The target of the next page, as it is written. Throws if the header seems to name one that cannot be read. */
export function nextLink(header: string): string | undefined {
  const { links, rest } = parseLinks(header)
  // A link with an anchor is about some other resource.
  const next = links.find(({ params }) => /(^|\s)next(\s|$)/i.test(params.get('rel') ?? '') && !params.get('anchor'))
  if (!next && /\bnext\b/i.test(rest)) throw new TypeError('The Link header that names the next page is malformed')
  // Sentry always names a next page, and says this of one that is empty.
  return next?.params.get('results') === 'false' ? undefined : next?.target
}
