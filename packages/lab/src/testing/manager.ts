/** A bare SNMP manager for the lab's own tests: no retries, and no forgiveness. */
import { createSocket, type RemoteInfo } from 'node:dgram';
import { once } from 'node:events';
import { decodeValue, encodeValue, type Value } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import type { LabDevice } from '../runtime/device';
import { parseArcs } from '../snmp/wire/ber';
import {
  type Binding,
  decodeMessage,
  encodeMessage,
  type Message,
  type Pdu,
  type Version,
} from '../snmp/wire/message';

type Response = Extract<Message, { status?: unknown }>;

interface Datagram {
  readonly bytes: Uint8Array;
  readonly from: RemoteInfo;
  readonly message: Message | undefined;
}

interface Options {
  readonly community?: string;
  readonly version?: Version;
}

function objectOf(name: string) {
  const [descriptor = '', ...instance] = name.split('.');
  const object = catalogue.findObject(descriptor);
  if (!object) throw new Error(`There is no object ${descriptor}.`);
  return { syntax: object.syntax, oid: parseArcs([object.oid, ...instance].join('.')) };
}

/** A varbind for "sysName.0", with no value if it is for reading. */
export function varbind(name: string, value?: Value): Binding {
  const { oid, syntax } = objectOf(name);
  return { oid, value: value === undefined ? { type: 'Null' } : encodeValue(syntax, value) };
}

/** As ["sysName.0", "a"], or ["sysName.1", "noSuchInstance"]. */
export function readable({ oid, value }: Binding): [string, Value] {
  const found = catalogue.resolve(oid.join('.'));
  const object = catalogue.findObject(found?.node.name ?? '');
  const shown = object && 'value' in value ? decodeValue(object.syntax, value) : value.type;
  return [`${found?.node.name}.${found?.suffix}`, shown];
}

export class Manager {
  /** Everything that has arrived, traps and junk included. */
  readonly received: Datagram[] = [];
  private readonly socket = createSocket('udp4');
  private lastId = 0;

  static async open(): Promise<Manager> {
    const manager = new Manager();
    manager.socket.on('message', (bytes, from) =>
      manager.received.push({ bytes, from, message: decodeMessage(bytes) }),
    );
    await once(manager.socket.bind(0, '127.0.0.1'), 'listening');
    return manager;
  }

  get address() {
    return { host: '127.0.0.1', port: this.socket.address().port };
  }

  close(): void {
    this.socket.close();
  }

  sendBytes({ host, port }: LabDevice, bytes: Uint8Array): Promise<unknown> {
    return new Promise((resolve) => this.socket.send(bytes, port, host, resolve));
  }

  /** Sends a request without waiting for its reply, and returns its id. */
  async send(
    device: LabDevice,
    pdu: Partial<Pdu>,
    bindings: readonly Binding[],
    options: Options = {},
  ): Promise<number> {
    const { version, community, writeCommunity } = device.snmp;
    const id = ++this.lastId;
    const envelope = {
      version,
      community: pdu.type === 'set' ? writeCommunity : community,
      ...options,
    };
    await this.sendBytes(
      device,
      encodeMessage({ ...envelope, ...pdu, id, bindings } as Message).bytes,
    );
    return id;
  }

  replyTo(id: number): Response | undefined {
    const found = this.received.findLast(
      ({ message }) => message?.type === 'response' && message.id === id,
    );
    return found?.message as Response | undefined;
  }

  async awaitReply(id: number): Promise<Response> {
    for (;;) {
      const reply = this.replyTo(id);
      if (reply) return reply;
      await once(this.socket, 'message');
    }
  }

  async request(...request: Parameters<Manager['send']>): Promise<Response> {
    return this.awaitReply(await this.send(...request));
  }

  /**
   * Whether a request is answered. No waiting is needed to know: loopback keeps datagrams in
   * order, so the reply to a later, ordinary request shows that this one has been dealt with.
   */
  async isAnswered(...request: Parameters<Manager['send']>): Promise<boolean> {
    const id = await this.send(...request);
    await this.get(request[0], 'sysName.0');
    return this.replyTo(id) !== undefined;
  }

  async get(device: LabDevice, name: string): Promise<Value | undefined> {
    const { status, bindings } = await this.request(device, { type: 'get' }, [varbind(name)]);
    return status === 'noError' ? bindings.map(readable)[0]?.[1] : status;
  }

  async bulk(
    device: LabDevice,
    names: readonly string[],
    maxRepetitions: number,
    nonRepeaters = 0,
  ) {
    const pdu = { type: 'getBulk', nonRepeaters, maxRepetitions } as const;
    const { bindings } = await this.request(
      device,
      pdu,
      names.map((name) => varbind(name)),
    );
    return bindings.map(readable);
  }

  /** "noError", or the error and the varbind that it blames: "wrongValue at sysName.0". */
  async set(device: LabDevice, values: Record<string, Value>, options?: Options): Promise<string> {
    const bindings = Object.entries(values).map(([name, value]) => varbind(name, value));
    const { status, errorIndex = 0 } = await this.request(
      device,
      { type: 'set' },
      bindings,
      options,
    );
    return errorIndex === 0 ? `${status}` : `${status} at ${Object.keys(values)[errorIndex - 1]}`;
  }

  /** Takes the traps that a device has sent so far. */
  async traps(device: LabDevice): Promise<Message[]> {
    await this.get(device, 'sysName.0');
    const isTrap = ({ message, from }: Datagram) =>
      message?.type.startsWith('trap') && from.address === device.host && from.port === device.port;
    const traps = this.received.filter(isTrap);
    this.received.splice(0, Infinity, ...this.received.filter((datagram) => !isTrap(datagram)));
    return traps.flatMap(({ message }) => message ?? []);
  }
}
