import { install } from '@belay/core'

export function register() {
  install({ retry: { delay: 5 } })
}
