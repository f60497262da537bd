// What the producer and the workers agree on.
export const QUEUE = 'contacts'

export interface Contact {
  name: string
  email: string
}
