import type { Device } from '@atm-console/contract';
import {
  qualifiedName,
  type Catalogue,
  type MibObject,
  type Value,
  type WireValue,
} from '@atm-console/mib';
import { isIPv6 } from 'node:net';
import { varbindsOf } from './channel';
import type { Write } from './step';

type Agent = Pick<Device, 'host' | 'port' | 'snmp'>;

const AUTH_NAMES = {
  md5: 'MD5',
  sha: 'SHA',
  sha224: 'SHA-224',
  sha256: 'SHA-256',
  sha384: 'SHA-384',
  sha512: 'SHA-512',
};
const PRIV_NAMES = { des: 'DES', aes: 'AES', aes256b: 'AES-256', aes256r: 'AES-256-C' };

const TYPE_LETTERS: Record<WireValue['type'], string> = {
  Integer: 'i',
  Gauge32: 'u',
  Counter32: 'c',
  Counter64: 'U',
  TimeTicks: 't',
  IpAddress: 'a',
  ObjectIdentifier: 'o',
  OctetString: 'x',
  Opaque: 'x',
};

/**
 * The Net-SNMP command that sends the same SET, for a POSIX shell in the folder that holds
 * `mibs/`. Secrets are shell variables. Like the console, it never sends the SET twice.
 */
export function snmpsetCommand(
  catalogue: Catalogue,
  agent: Agent,
  write: Write,
  instance: string,
): string {
  const address = isIPv6(agent.host) ? `udp6:[${agent.host}]` : agent.host;
  const bindings = varbindsOf(catalogue, write, instance).flatMap(({ object, value }) => [
    `${qualifiedName(object)}.${instance}`,
    ...typeAndValue(object, write.values[object.name] ?? '', value),
  ]);
  const operands = [`${address}:${agent.port}`, ...bindings];
  const endOfOptions = operands.some((word) => word.startsWith('-')) ? ['--'] : [];
  return [
    'snmpset',
    ...security(agent.snmp),
    '-r 0 -M +mibs',
    ...endOfOptions,
    ...operands.map(quote),
  ].join(' ');
}

function security({ version, user = '', authProtocol, privProtocol }: Agent['snmp']): string[] {
  if (version !== '3') return [`-v${version} -c "$COMMUNITY"`];
  const level = privProtocol ? 'authPriv' : authProtocol ? 'authNoPriv' : 'noAuthNoPriv';
  return [
    `-v3 -l ${level} -u ${quote(user)}`,
    ...(authProtocol ? [`-a ${AUTH_NAMES[authProtocol]} -A "$AUTH_KEY"`] : []),
    ...(privProtocol ? [`-x ${PRIV_NAMES[privProtocol]} -X "$PRIV_KEY"`] : []),
  ];
}

function typeAndValue({ syntax }: MibObject, value: Value, wire: WireValue): [string, string] {
  if (wire.type === 'ObjectIdentifier') return ['o', `.${wire.value}`];
  if (!(wire.value instanceof Uint8Array)) return [TYPE_LETTERS[wire.type], String(value)];

  const isPlainText = syntax.text && /^[ -~]*$/.test(String(value));
  return isPlainText ? ['s', String(value)] : ['x', Buffer.from(wire.value).toString('hex')];
}

function quote(word: string): string {
  return /^[\w.:-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
