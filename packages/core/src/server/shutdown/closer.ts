/** The steps in which one server is shut down. */
export interface Closer {
  /** Stops new connections. Resolves when the last one has closed. */
  close(): Promise<unknown>
  /** Cuts the connections that are left. */
  destroy?(): unknown
  /** Runs the app's own clean-up, once nothing needs its resources. */
  cleanUp?(): Promise<unknown>
  /** Tells `listener` when the app closes the server itself, or starts it again. */
  watch?(listener: (isOpen: boolean) => void): void
}
