import type { Events } from '../events';
import type { KeyedLock } from './keyed-lock';
import type { Schedule, Task } from './schedule';

export interface Routine {
  readonly name: string;
  readonly intervalMs: number;
  /** All that it must go on running for. Several workers use them to make up for one that died. */
  keys(): Promise<readonly string[]>;
  /** With several workers, a shorter interval: the wake-up that a dead one took is lost. */
  readonly sharedIntervalMs?: number;
}

/** It may return a promise, which must neither reject nor wait for a lock. */
export type Listener = (subject: string) => unknown;

/**
 * How work is shared out and kept apart. One process does it with timers and promises, and several
 * through PostgreSQL. Features see no difference.
 */
export interface Jobs {
  /** False in a process that only serves the web. It then runs no task, and talks to no device. */
  readonly isWorker: boolean;
  /** Across all processes. A device's key is its id. */
  readonly lock: KeyedLock;
  /** Heard in all processes. */
  readonly events: Events;
  /** The task runs for a key on one worker at a time, whichever process asked for it. */
  schedule(routine: Routine, task: Task): Schedule;
  /** Gives a function that has a worker run the handler. What passes between them must be JSON. */
  delegate<Input, Output>(
    name: string,
    handler: (input: Input) => Promise<Output>,
  ): (input: Input) => Promise<Output>;
  /**
   * Gives a function that calls the listener in every process, this one first. If it is called with
   * a lock held, no other process starts work under a lock after that one until its listener has ended.
   */
  broadcast(name: string, listener: Listener): (subject: string) => void;
  /** Clears up after a process that died: when a worker starts, and where there are several, often. */
  sweep(name: string, task: () => Promise<void>): void;
  /** Takes up work, once every feature has said what it does. */
  start(): Promise<void>;
  /** Takes no more work, and waits for the delegated work that it has in hand or has asked for. */
  stop(): Promise<void>;
}
