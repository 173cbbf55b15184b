/** A stretch of time in which the console ran and the host's clock did not step. */
export interface EraRow {
  /** They count up. The times need not. */
  id: number;
  /** The console started, or the clock stepped under it. */
  cause: 'start' | 'step';
  /** From the end of the era before to the start of this one, by the host's clock. */
  jump_ms: number;
  /** A device's uptime showed that as much time really passed in that jump. */
  confirmed: 0 | 1;
  started_ms: number;
  ended_ms: number;
}

declare module '../store/schema' {
  interface Database {
    clock_eras: EraRow;
  }
}
