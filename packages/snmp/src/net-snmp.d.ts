/** The parts of net-snmp and of its BER package that are used here. Neither ships types. */
declare module 'asn1-ber' {
  export class Reader {
    constructor(bytes: Buffer);
    _buf: Buffer;
    _offset: number;
    /** The length of the element whose header was read last. */
    _len: number;
    peek(): number | null;
    readSequence(tag?: number): number | null;
    readInt(tag: number): number | null;
  }
  export class Writer {
    constructor(options: { size: number; growthFactor: number });
    _size: number;
    _buf: Buffer;
    _offset: number;
    _ensure(room: number): void;
    writeByte(octet: number): void;
    writeLength(length: number): void;
  }
  const asn1: { Ber: { Reader: typeof Reader; Writer: typeof Writer } };
  export default asn1;
}

declare module 'net-snmp' {
  import type { WireType } from '@atm-console/mib';

  type Oid = readonly number[];
  export type Value = number | string | Buffer | Oid | null;
  export type Done = (error?: Error | null, response?: Pdu) => void;

  export interface Varbind {
    oid: Oid;
    type?: number;
    value?: Value;
  }

  export interface Pdu {
    id: number;
    errorStatus: number;
    errorIndex: number;
    varbinds: Varbind[];
  }

  export interface TrapV1 extends Pdu {
    enterprise: Oid;
    agentAddr: string;
    generic: number;
    specific: number;
  }

  export interface User {
    name: string;
    level: number;
    authProtocol?: number;
    authKey?: string;
    privProtocol?: number;
    privKey?: string;
  }

  export interface Message {
    pdu: Pdu;
    user?: User;
    msgSecurityParameters?: object;
    setAuthentication(on: boolean): void;
    setReportable(on: boolean): void;
  }

  export interface Session {
    community?: string;
    /** Of the agent, once it is discovered. */
    msgSecurityParameters?: object;
    get(oids: Oid[], done: Done): void;
    getNext(oids: Oid[], done: Done): void;
    getBulk(oids: Oid[], nonRepeaters: number, repetitions: number, done: Done): void;
    set(varbinds: readonly Varbind[], done: Done): void;
    registerRequest(request: object): void;
    unregisterRequest(): object;
    onSimpleGetResponse(request: { message: Message; responseCb: Done }, response: Message): void;
  }

  export interface Receiver {
    getAuthorizer(): { addUser(user: User): void; deleteUser(name: string): void };
    listener: { send(message: Message, to: object, socket: object): void };
  }

  export type Secret = [password: string, hash: number, engine: { engineID: Buffer }];
  type Callback = (error: unknown, data?: { pdu: Pdu }) => void;
  type Tag = Exclude<WireType, 'ObjectIdentifier'> | 'OID' | 'Null' | 'EndOfMibView';

  const netSnmp: {
    createSession(host: string, community: string, options: object): Session;
    createV3Session(host: string, user: User, options: object): Session;
    createReceiver(options: object, callback: Callback): Receiver;
    Version: Record<'1' | '2c' | '3', number>;
    SecurityLevel: Record<'noAuthNoPriv' | 'authNoPriv' | 'authPriv', number>;
    AuthProtocols: Record<'md5' | 'sha' | 'sha224' | 'sha256' | 'sha384' | 'sha512', number>;
    PrivProtocols: Record<'des' | 'aes' | 'aes256b' | 'aes256r', number>;
    PduType: Record<'Trap' | 'TrapV2' | 'InformRequest' | 'Report', number>;
    ObjectType: Record<Tag | 'NoSuchObject' | 'NoSuchInstance', number>;
    ErrorStatus: Record<number, string>;
    ObjectParser: { readVarbindValue(reader: object, tag: number): Value };
    Authentication: {
      algorithms: Record<number, { CRYPTO_ALGORITHM: string }>;
      passwordToKey(hash: number, password: string | Buffer, engineId: Buffer): Buffer;
      calculateDigest(message: Buffer, hash: number, password: string, engineId: Buffer): Buffer;
    };
    Encryption: { algorithms: Record<number, object>; decryptPdu: (...all: unknown[]) => Buffer };
  };
  export default netSnmp;
}
