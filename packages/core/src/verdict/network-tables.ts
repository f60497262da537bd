// How each runtime reports a failed request. To support a new code, add a row.

/**
 * - `unreached`: the request was turned away before the server could see it.
 * - `broken`: the connection failed, and another may not.
 * - `setup`: it will fail in the same way until someone changes something.
 */
export type NetworkFailure = 'unreached' | 'broken' | 'setup'

/** The operating system's codes, which Node, Bun and most clients on them pass on. */
const SYSTEM_CODES: Record<string, NetworkFailure> = {
  ECONNREFUSED: 'unreached',
  ENOTFOUND: 'unreached',
  EAI_AGAIN: 'unreached',
  EAI_FAIL: 'unreached',
  EADDRNOTAVAIL: 'unreached',
  EMFILE: 'unreached',
  ECONNRESET: 'broken',
  ECONNABORTED: 'broken',
  EHOSTDOWN: 'broken',
  EHOSTUNREACH: 'broken',
  ENETDOWN: 'broken',
  ENETRESET: 'broken',
  ENETUNREACH: 'broken',
  ENOBUFS: 'broken',
  EPIPE: 'broken',
  EPROTO: 'broken',
  ETIMEDOUT: 'broken',
}

const NODE_CODES: Record<string, NetworkFailure> = {
  UND_ERR_CONNECT_TIMEOUT: 'unreached',
  ERR_SOCKET_CONNECTION_TIMEOUT: 'unreached',
  UND_ERR_SOCKET: 'broken',
  UND_ERR_INFO: 'broken',
  UND_ERR_HEADERS_TIMEOUT: 'broken',
  UND_ERR_BODY_TIMEOUT: 'broken',
  UND_ERR_RES_CONTENT_LENGTH_MISMATCH: 'broken',
  UND_ERR_PRX_CONN: 'broken',
  ERR_HTTP2_STREAM_ERROR: 'broken',
  ERR_HTTP2_STREAM_CANCEL: 'broken',
  ERR_HTTP2_SESSION_ERROR: 'broken',
  ERR_HTTP2_GOAWAY_SESSION: 'broken',
  ERR_HTTP2_INVALID_SESSION: 'broken',
  ERR_TLS_HANDSHAKE_TIMEOUT: 'broken',
  ERR_SSL_DECRYPTION_FAILED_OR_BAD_RECORD_MAC: 'broken',
  ERR_SSL_SSLV3_ALERT_BAD_RECORD_MAC: 'broken',
  'ERR_SSL_SSL/TLS_ALERT_BAD_RECORD_MAC': 'broken',
  ERR_SSL_TLSV1_ALERT_INTERNAL_ERROR: 'broken',
  ERR_SSL_UNEXPECTED_EOF_WHILE_READING: 'broken',
  HPE_INVALID_EOF_STATE: 'broken',
  HPE_INVALID_CHUNK_SIZE: 'broken',
  HPE_INVALID_CONSTANT: 'broken',
}

const BUN_CODES: Record<string, NetworkFailure> = {
  ConnectionRefused: 'unreached',
  FailedToOpenSocket: 'unreached',
  ConnectionClosed: 'broken',
  Malformed_HTTP_Response: 'broken',
}

/**
 * The codes of failures that may pass. Any other code on a failed fetch is `setup`: certificates alone have dozens, and
 * so do encodings, redirects and dispatchers.
 */
export const CODES = new Map(Object.entries({ ...SYSTEM_CODES, ...NODE_CODES, ...BUN_CODES }))

/** Other clients do not say that a request failed, so of theirs only these common codes are known to be `setup`. */
export const SETUP_CODE =
  /^CERT_(HAS_EXPIRED|NOT_YET|REVOKED)|SELF_SIGNED_CERT|^UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)|^ERR_TLS_CERT|TOO_MANY_REDIRECTS|^HPE_HEADER_OVERFLOW/

type MessageRow = [RegExp, NetworkFailure]

const NODE_MESSAGES: MessageRow[] = [
  // Their codes are shared with other failures.
  [/NGHTTP2_REFUSED_STREAM/, 'unreached'],
  [/^connect E[A-Z]+ /, 'unreached'],
  [/^Proxy response \((5..|408|429)\)/, 'broken'],
  // Fetch's own refusals have no code. That of a 407 has no message either.
  [
    /^(redirect count exceeded|unexpected redirect|integrity mismatch|bad port|proxy authentication required|)$/,
    'setup',
  ],
  [/^(unknown scheme|URL scheme must|cross origin not allowed|too many content-encodings|URL cannot contain)/, 'setup'],
]

/** Deno and workerd give no codes. Both use rustls and hyper, and so share some words. */
const DENO_AND_WORKERD_MESSAGES: MessageRow[] = [
  [/tcp connect error|dns error|refused stream/, 'unreached'],
  [/fatal alert: (InternalError|BadRecordMac)|cannot decrypt|invalid HTTP version/, 'broken'],
  [/invalid peer certificate|fatal alert|corrupt message|message head is too large/, 'setup'],
  [/redirect|Location header|^Invalid URL|port \d+ are blocked|scheme .* not supported|unsuccessful tunnel/i, 'setup'],
  [/gzip|brotli|deflate stream|decompression/i, 'setup'],
]

export const MESSAGES = [...NODE_MESSAGES, ...DENO_AND_WORKERD_MESSAGES]

/** How a failed fetch announces itself. Error trackers add to these words, so only a part is matched. */
export const FETCH_FAILED = [
  /fetch failed|^terminated/i, // Node and Deno
  /error (send|read)ing/, // Deno
  /^Network connection (lost|failed)|^Server returned invalid HTTP/, // workerd
  /Failed to fetch|network ?(error|request)|^Load failed/i, // Chromium, Firefox, React Native and Safari
]

/** The words of engines and runtimes for a bug, such as one in a wrapper or a mock. No code comes with these. */
export const PROGRAMMING_MESSAGES = [
  /is not |cannot |undefined/i, // V8, SpiderMonkey and JavaScriptCore, for a value that is missing or of the wrong kind
  /illegal/i, // Browsers and workerd, for a function that is called on the wrong object
  /already|locked|unusable/i, // Every runtime, for a body that has been used
]
