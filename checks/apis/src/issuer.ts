import { createServer } from 'node:http'
import { json, listen, serve, status } from '@belay/testkit'
import Provider from 'oidc-provider'

/** Its secret is refused unless Basic auth encodes it as OAuth requires. */
export const SERVICE = { id: 'nightly job', secret: 'a+b:c/d%e=' }
export const APP_ID = 'app'

const HOUR = 3600

/** A real OAuth server, and an API that takes only the tokens which that server holds good. */
export async function startIssuer(tokenSeconds = HOUR) {
  const server = createServer()
  const { url } = await listen(server)
  const provider = new Provider(url, {
    clients: [
      { client_id: SERVICE.id, client_secret: SERVICE.secret, grant_types: ['client_credentials'], response_types: [] },
      {
        client_id: APP_ID,
        token_endpoint_auth_method: 'none',
        grant_types: ['authorization_code', 'refresh_token'],
        redirect_uris: [`${url}/callback`],
      },
    ],
    features: { clientCredentials: { enabled: true }, devInteractions: { enabled: false } },
    findAccount: (_, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
    rotateRefreshToken: true,
    ttl: { AccessToken: tokenSeconds, ClientCredentials: tokenSeconds, Grant: HOUR, RefreshToken: HOUR },
  })

  const signIns: { status: number; type: string; scheme: string | undefined }[] = []
  let held: Promise<void> | undefined
  provider.use(async (context, next) => {
    await next()
    signIns.push({
      status: context.status,
      type: context.request.type,
      scheme: context.get('authorization').split(' ')[0],
    })
    await held
  })
  server.on('request', provider.callback())

  const find = async (authorization = '') => {
    const token = authorization.replace('Bearer ', '')
    return (await provider.AccessToken.find(token)) ?? provider.ClientCredentials.find(token)
  }
  const resource = await serve(async (res, _, { headers }) => {
    const token = await find(headers.authorization)
    const answer = token
      ? json({ client: token.clientId })
      : status(401, { 'www-authenticate': 'Bearer error="invalid_token"' })
    answer(res)
  })

  return {
    url,
    resource,
    /** The requests that it has carried out, though their answers may be held. */
    signIns,
    /** Keeps its answers back until the returned function is called. */
    holdAnswers(): () => void {
      const { promise, resolve } = Promise.withResolvers<void>()
      held = promise
      return resolve
    },
    /** Revokes the access token that the API saw last. */
    async revoke(): Promise<void> {
      await (await find(resource.hits.at(-1)?.headers.authorization))?.destroy()
    },
    /** The refresh token that a person's login would leave. */
    async logIn(): Promise<string> {
      const login = { accountId: 'ada', clientId: APP_ID }
      const scope = 'offline_access'
      const grant = new provider.Grant(login)
      grant.addOIDCScope(scope)
      const client = await provider.Client.find(APP_ID)
      if (!client) throw new Error('The app is not registered')
      const grantId = await grant.save()
      return new provider.RefreshToken({ ...login, client, grantId, scope, gty: 'authorization_code' }).save()
    },
  }
}
