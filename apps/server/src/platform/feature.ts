import type { SearchHit } from '@atm-console/contract';
import type { Router } from './http';
import type { Db } from './store';

/** Finds things of one kind by what an operator typed. */
export type Finder = (db: Db, text: string) => Promise<SearchHit[]>;

/** A part of the server that stands on the services. `console.ts` lists them all. */
export interface Feature {
  routes(route: Router): void;
  /** Its part in the global search. */
  readonly find?: Finder;
  /** Runs before the first poll. A failure stops the start-up. */
  start?(): Promise<void>;
  /** Runs after every `start`, but only in a process that talks to devices. */
  work?(): Promise<void>;
  /** Ends its timers and sockets, and waits for its work. The store is still open. */
  stop?(): Promise<void> | void;
}
