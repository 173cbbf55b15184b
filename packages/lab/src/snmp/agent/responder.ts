import { decodeValue, type Value } from '@atm-console/mib';
import { type Binding, decodeMessage, encodeMessage, type Version } from '../wire/message';
import { decodeV3 } from '../wire/v3';
import type { Credentials } from './credentials';
import type { Quirks } from './quirks';
import { asV1Status, type RefusalStatus } from './refusal';
import { type Reply, type Request, respond, retrieve } from './retrieval';
import { applySet, type Refused } from './set';
import type { Trap } from './traps';
import { type UsmEngine, V3_OVERHEAD } from './usm';
import type { MibView } from './view';

/** An object that the agent does not have is named by its whole OID, and has no value. */
interface NamedVarbind {
  readonly table?: string;
  readonly name: string;
  readonly instance: string;
  readonly value?: Value;
}

export interface ReceivedSet {
  /** Counts from 1, starting anew with each `interceptSets`. */
  readonly number: number;
  readonly varbinds: readonly NamedVarbind[];
}

export interface LoggedSet extends ReceivedSet {
  readonly outcome: 'applied' | 'refused' | 'lost';
  readonly refusal?: Refused;
  readonly replied: boolean;
}

/** `silent-before` and `silent-after` silence the agent for good, without and with the SET. */
export type SetFault =
  | { readonly refuse: RefusalStatus; readonly errorIndex?: number }
  | 'lose-request'
  | 'lose-reply'
  | 'silent-before'
  | 'silent-after';

export type SetInterceptor = (set: ReceivedSet) => SetFault | undefined;

interface Agent {
  readonly snmp: Credentials;
  readonly usm?: UsmEngine;
  readonly view: MibView;
  readonly quirks: Quirks;
  silent: boolean;
  sendTrap(trap: Trap): void;
  /** Called after a SET has been applied, and before it is answered. */
  configured(): void;
}

/** Keeps a long-running demo's log from growing without end. */
const LOG_LIMIT = 100_000;

/** Turns a request datagram into its reply. */
export class Responder {
  readonly sets: LoggedSet[] = [];
  private readonly agent: Agent;
  private interceptor: SetInterceptor | undefined;
  private received = 0;

  constructor(agent: Agent) {
    this.agent = agent;
  }

  intercept(interceptor: SetInterceptor | undefined): void {
    this.interceptor = interceptor;
    this.received = 0;
  }

  answer(datagram: Uint8Array): Reply {
    const { snmp, usm, quirks, silent } = this.agent;
    if (silent) return undefined;
    const v3 = usm && decodeV3(datagram);
    if (!v3) return this.answerPlain(datagram, quirks);

    const maxPacketSize = quirks.maxPacketSize - V3_OVERHEAD;
    return usm.answer(v3, datagram, {
      community: snmp.writeCommunity,
      serve: (plain) => this.answerPlain(plain, { ...quirks, maxPacketSize }),
    });
  }

  private answerPlain(datagram: Uint8Array, quirks: Quirks): Reply {
    const { snmp, view } = this.agent;
    const request = decodeMessage(datagram);
    if (!request || request.type === 'trapV1' || !understood(request, snmp.version))
      return undefined;
    if (request.community !== snmp.community && request.community !== snmp.writeCommunity) {
      this.agent.sendTrap({ name: 'authenticationFailure', objects: [] });
      return undefined;
    }
    return request.type === 'set'
      ? this.answerSet(request, quirks)
      : retrieve(view, quirks, request);
  }

  private answerSet(request: Request, quirks: Quirks): Reply {
    const { agent } = this;
    const varbinds = request.bindings.map((binding) => named(agent.view, binding));
    const set = { number: ++this.received, varbinds };
    const fault = this.interceptor?.(set);
    if (fault === 'silent-before' || fault === 'silent-after') agent.silent = true;
    if (fault === 'lose-request' || fault === 'silent-before') {
      this.log({ ...set, outcome: 'lost', replied: false });
      return undefined;
    }
    const refusal = this.attempt(request, quirks, fault);
    if (!refusal) agent.configured();
    const replied = typeof fault !== 'string' && !quirks.loseSetReplies;
    this.log({
      ...set,
      replied,
      ...(refusal ? { outcome: 'refused', refusal } : { outcome: 'applied' }),
    });
    if (!replied) return undefined;
    const status =
      refusal && request.version === '1' ? asV1Status(refusal.status) : refusal?.status;
    return respond(quirks, request, request.bindings, status, refusal?.errorIndex);
  }

  private attempt(request: Request, quirks: Quirks, fault?: SetFault): Refused | undefined {
    const { snmp, view } = this.agent;
    if (typeof fault === 'object') {
      return { status: fault.refuse, errorIndex: fault.errorIndex ?? 1, reason: 'Intercepted' };
    }
    if (request.community !== snmp.writeCommunity) {
      return { status: 'noAccess', errorIndex: 1, reason: 'The community can only read' };
    }
    if (!encodeMessage(request, quirks.maxPacketSize).whole) {
      return { status: 'tooBig', errorIndex: 0, reason: 'The reply would not fit in a packet' };
    }
    return applySet(view, request.bindings);
  }

  private log(set: LoggedSet): void {
    if (this.sets.push(set) > LOG_LIMIT) this.sets.splice(0, LOG_LIMIT / 2);
  }
}

function understood({ type, version }: Request, highest: Version): boolean {
  if (type === 'response' || type === 'trap' || type === 'report') return false;
  return version === '1' ? type !== 'getBulk' : highest === '2c';
}

function named(view: MibView, { oid, value }: Binding): NamedVarbind {
  const column = view.columnOf(oid);
  if (!column) return { name: oid.join('.'), instance: '' };
  const { name, syntax } = column.object;
  return {
    table: column.table.mib.name,
    name,
    instance: oid.slice(column.oid.length).join('.'),
    value: value.type === syntax.type && 'value' in value ? decodeValue(syntax, value) : undefined,
  };
}
