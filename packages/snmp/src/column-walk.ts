/** Walks columns side by side, each at its own pace, in requests that fill the agent's packets. */
import type { WireValue } from '@atm-console/mib';
import type { Agent, Read } from './agent';
import { SnmpError } from './errors';
import { compareOids, formatOid, startsWith, type Oid } from './oid';
import type { Pdu } from './pdu';
import { refusalError, wrongAnswerError } from './problems';
import { guessLoad, loadOf, takeWithin, totalLoad, type Allowance } from './reply-size';
import type { ReceivedBinding } from './varbinds';

export interface Column {
  readonly name: string;
  /** The subtree to read. */
  readonly root: Oid;
  /** May throw, to end the walk. */
  onCell(oid: Oid, value: WireValue | undefined): void;
}

interface Cursor {
  readonly column: Column;
  position: Oid;
  cells: number;
  /** The size of its recent cells. */
  load: number;
  state: 'idle' | 'asking' | 'ended';
  /** What follows the ended column in the agent's MIB, if anything does. */
  next?: Oid;
}

/** With nothing to go by, ask for as many rows as were seen so far, but at least this many. */
const MIN_REPETITIONS = 10;
/** How fast the size of one long cell is forgotten. */
const LOAD_DECAY = 0.9;

export class ColumnWalk {
  readonly #agent: Agent;
  readonly #allowance: Allowance;
  readonly #cursors: readonly Cursor[];
  #expectedRows: number;
  #maxColumns = Infinity;
  #bulkRefused = false;
  #failure?: { readonly error: unknown };

  /** Columns come in OID order. `expectedRows` is a guess, to ask for little past the end. */
  constructor(agent: Agent, columns: readonly Column[], expectedRows = 0) {
    this.#agent = agent;
    this.#allowance = agent.newAllowance();
    this.#expectedRows = expectedRows;
    this.#cursors = columns.map((column) => {
      const { root } = column;
      return { column, position: root, cells: 0, load: guessLoad(root), state: 'idle' };
    });
  }

  /** Resolves only if every column was read to its end. Leaves no request in flight. */
  async run(): Promise<void> {
    const inFlight = new Set<Promise<unknown>>();
    do {
      while (!this.#failure && inFlight.size < this.#agent.width) {
        const plan = this.#plan();
        if (!plan) break;
        const step = this.#step(plan.cursors, plan.read)
          .catch((error: unknown) => (this.#failure ??= { error }))
          .finally(() => inFlight.delete(step));
        inFlight.add(step);
      }
      if (inFlight.size === 0) break;
      await Promise.race(inFlight);
    } while (!this.#failure || inFlight.size > 0);
    if (this.#failure) throw this.#failure.error;
    this.#allowance.confirm();
  }

  /** What follows the columns in the agent's MIB, if they are all empty: an OID, or null for nothing. */
  get successor(): Oid | null | undefined {
    return this.#isAbsent ? (this.#cursors[0]?.next ?? null) : undefined;
  }

  /** The next request, for the idle columns that are furthest behind. */
  #plan(): { cursors: Cursor[]; read: Read } | undefined {
    const open = this.#cursors.filter(({ state }) => state !== 'ended');
    const idle = open.filter(({ state }) => state === 'idle').sort((a, b) => a.cells - b.cells);
    const [laggard] = idle;
    // The first request goes alone: it may show that there is no table.
    const isOpening = this.#isEmptySoFar && idle.length < open.length;
    if (!laggard || isOpening || this.#isAbsent) return undefined;

    const allowance = this.#allowance;
    const { budget } = allowance;
    const wanted = this.#rowsWanted(laggard);
    const fairShare = Math.floor(open.length / this.#agent.width);
    const packetFull = takeWithin(idle, budget / wanted).length;
    const count = Math.min(Math.max(fairShare, packetFull), this.#maxColumns);
    const cursors = takeWithin(idle.slice(0, count), budget);
    const rowLoad = totalLoad(cursors);
    const repetitions = Math.max(1, Math.min(wanted, Math.floor(budget / rowLoad)));
    const type = repetitions > 1 ? 'getBulk' : 'getNext';
    const oids = cursors.map(({ position }) => position);
    return { cursors, read: { type, oids, repetitions, load: rowLoad * repetitions, allowance } };
  }

  /** A column starts with one cell, so that an absent one costs no more than that. */
  #rowsWanted({ cells }: Cursor): number {
    if (cells === 0 || this.#bulkRefused || !this.#agent.offersBulk) return 1;
    if (cells <= this.#expectedRows) return this.#expectedRows - cells + 1;
    return Math.max(MIN_REPETITIONS, cells);
  }

  async #step(cursors: readonly Cursor[], read: Read): Promise<void> {
    for (const cursor of cursors) cursor.state = 'asking';
    const outcome = await this.#agent.read(read);
    for (const cursor of cursors) cursor.state = 'idle';
    if (outcome === 'replan') return;
    if (outcome.status === 'noError') this.#takeCells(cursors, read, outcome);
    else this.#takeError(cursors, read, outcome);
  }

  #takeError(cursors: readonly Cursor[], read: Read, reply: Pdu): void {
    const blamed = cursors.length === 1 ? cursors[0] : cursors[reply.blamed];
    if (read.type === 'getBulk') this.#bulkRefused = true;
    else if (reply.status !== 'noSuchName') throw refusalError(reply, read.oids);
    // SNMPv1's way to say that the MIB ends here (RFC 1157, section 4.1.3).
    else if (blamed) this.#end(blamed);
    else this.#maxColumns = 1;
  }

  /** A GETBULK reply may stop anywhere, even in mid-row (RFC 3416, section 4.2.3). */
  #takeCells(cursors: readonly Cursor[], read: Read, { bindings }: Pdu): void {
    const unanswered = read.oids[bindings.length];
    if (unanswered && (bindings.length === 0 || read.type === 'getNext')) {
      throw wrongAnswerError(unanswered);
    }
    bindings.slice(0, cursors.length * read.repetitions).forEach((binding, at) => {
      const cursor = cursors[at % cursors.length];
      if (cursor?.state === 'idle') this.#advance(cursor, binding);
    });
  }

  #advance(cursor: Cursor, binding: ReceivedBinding): void {
    const { oid, value, endOfView } = binding;
    if (endOfView) return this.#end(cursor);
    const { root } = cursor.column;
    const isInColumn = startsWith(oid, root);
    const order = compareOids(oid, cursor.position, isInColumn ? root.length : 0);
    if (order <= 0) throw loopError(cursor, oid);
    if (!isInColumn) return this.#end(cursor, oid);
    cursor.column.onCell(oid, value);
    cursor.position = oid;
    cursor.cells++;
    cursor.load = Math.max(loadOf(binding), cursor.load * LOAD_DECAY);
  }

  #end(cursor: Cursor, next?: Oid): void {
    cursor.state = 'ended';
    cursor.next = next;
    this.#expectedRows = Math.max(this.#expectedRows, cursor.cells);
  }

  get #isEmptySoFar(): boolean {
    return this.#cursors.every(({ cells }) => cells === 0);
  }

  /** Whether the agent's MIB goes from the first column straight past the last. */
  get #isAbsent(): boolean {
    const [first, last] = [this.#cursors[0], this.#cursors.at(-1)];
    if (first?.state !== 'ended' || !last || !this.#isEmptySoFar) return false;
    const { root } = last.column;
    return !first.next || (compareOids(first.next, root) > 0 && !startsWith(first.next, root));
  }
}

function loopError({ column, position }: Cursor, answered: Oid): SnmpError {
  return new SnmpError(
    'protocol',
    `The device repeats itself or goes backwards in ${column.name}: after ${formatOid(position)} it returned ${formatOid(answered)}.`,
  );
}
