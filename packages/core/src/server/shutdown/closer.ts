/** The steps in which one server is shut down. */
export interface Closer {
  /** Stops new connections. Resolves when the last one has closed. */
  close(): Promise<unknown>
  /** Cuts the connections that are left. */
  destroy?(): unknown
  /** Runs the app's own clean-up, once nothing needs its resources. */
  cleanUp?(): Promise<unknown>
}
