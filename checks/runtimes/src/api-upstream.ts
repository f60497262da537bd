import { type Answer, json, serve, status } from '@belay/testkit'

/** Answers with what it was sent, or with 401 if `need` names another token. Any page may call it. */
const echo: Answer = (res, _, { path, headers: { authorization = null, ...headers }, body }) => {
  res.setHeader('access-control-allow-origin', '*').setHeader('access-control-allow-headers', '*, authorization')
  const need = new URL(path, 'http://127.0.0.1').searchParams.get('need')
  const isRefused = need && authorization !== `Bearer ${need}`
  json({ path, authorization, key: headers['idempotency-key'], body: `${body}` }, isRefused ? 401 : 200)(res)
}

/** The answers under `/api`: three pages, a redirect to another origin, and an echo of anything else. */
export const answerAsApi: Answer = async (res, count, hit) => {
  const { pathname, searchParams } = new URL(hit.path, 'http://127.0.0.1')
  if (pathname === '/api/away') return status(307, { location: (await serve(echo)).url })(res)
  if (pathname !== '/api/pages') return echo(res, count, hit)
  const page = Number(searchParams.get('page') ?? 1)
  if (page < 3) res.setHeader('link', `<?page=${page + 1}>; rel="next"`)
  json([page])(res)
}
