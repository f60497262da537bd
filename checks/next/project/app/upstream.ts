/** The URL that the check wants this request to call. */
export const upstreamOf = (request: Request) => new URL(request.url).searchParams.get('to') ?? ''
