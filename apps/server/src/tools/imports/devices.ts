import {
  AUTH_PROTOCOLS,
  newDeviceSchema,
  PRIV_PROTOCOLS,
  type Device,
  type DeviceEdit,
  type NewDevice,
  type QueryOf,
} from '@atm-console/contract';
import { writeRecords } from '@atm-console/files/csv';
import { isDeepStrictEqual } from 'node:util';
import { testCredentials, type Devices } from '../../devices/management';
import { applyEdit, listDevices, settingsToEdit, type DeviceRow } from '../../devices/registry';
import type { Context } from '../../platform/context';
import { parseOrRefuse } from '../../platform/http';
import { exactText, oneOf, present, readCells, wholeNumber, yesOrNo, type Parser } from './cells';
import { loosely, normalise } from './csv/read';
import { everything } from './everything';
import type { Assessment, Cells, Column, Importer } from './model';
import { amount, MILLISECONDS } from './units';

type SnmpField = keyof NonNullable<DeviceEdit['snmp']>;
type SnmpColumn = Column & { readonly parse: Parser<string | number | boolean | null> };

const version = oneOf(['1', '2c', '3']);

/** The form's "None" removes the setting. */
const orNone = (parse: Parser<string>) => (text: string) =>
  /^none$/i.test(text) ? null : parse(text);

const SNMP_COLUMNS: Record<SnmpField, SnmpColumn> = {
  version: {
    header: 'SNMP version',
    aliases: ['Version'],
    help: '1, 2c or 3',
    parse: (text) => version(text.replace(/^(snmp)? ?v|[.,]0+$/gi, '').replace(/^2$/, '2c')),
  },
  community: {
    header: 'Community',
    aliases: ['Read community', 'RO community', 'SNMP community', 'Community string'],
    resembles: /\bcommunity\b/i,
    help: 'For versions 1 and 2c',
    parse: exactText,
  },
  writeCommunity: {
    header: 'Write community',
    aliases: ['RW community'],
    help: 'Without it the device is read-only',
    parse: exactText,
  },
  user: {
    header: 'User',
    aliases: ['Username', 'SNMP user'],
    help: 'For version 3',
    parse: exactText,
  },
  authProtocol: {
    header: 'Auth protocol',
    aliases: ['Authentication', 'Authentication protocol'],
    resembles: /\b(auth|authentication)\b/i,
    help: AUTH_PROTOCOLS.join(', '),
    parse: orNone(oneOf(AUTH_PROTOCOLS, { 'SHA-1': 'sha' })),
  },
  authKey: {
    header: 'Auth key',
    aliases: ['Authentication key'],
    help: 'At least 8 characters',
    parse: exactText,
  },
  privProtocol: {
    header: 'Priv protocol',
    aliases: ['Privacy', 'Privacy protocol'],
    resembles: /\b(priv|privacy|encryption)\b/i,
    help: PRIV_PROTOCOLS.join(', '),
    parse: orNone(
      oneOf(PRIV_PROTOCOLS, {
        'AES-128': 'aes',
        'AES-256 (Blumenthal)': 'aes256b',
        'AES-256 (Reeder, Cisco)': 'aes256r',
      }),
    ),
  },
  privKey: {
    header: 'Priv key',
    aliases: ['Privacy key'],
    help: 'At least 8 characters',
    parse: exactText,
  },
  timeoutMs: {
    header: 'Timeout (ms)',
    aliases: ['Timeout'],
    resembles: /\btime ?out\b/i,
    units: MILLISECONDS,
    help: 'How long to wait for a reply',
    parse: amount(MILLISECONDS),
  },
  retries: { header: 'Retries', numeric: true, help: 'How often to ask again', parse: wholeNumber },
  maxInFlight: {
    header: 'Max in flight',
    aliases: ['Requests at once'],
    numeric: true,
    help: 'The most requests at once',
    parse: wholeNumber,
  },
  maxRequestsPerSecond: {
    header: 'Max requests per second',
    aliases: ['Requests a second'],
    numeric: true,
    help: 'For a fragile device',
    parse: wholeNumber,
  },
  allowOtherSource: {
    header: 'Allow other source',
    aliases: ['Accept replies from another address'],
    help: 'Yes to accept replies from a second address',
    parse: yesOrNo,
  },
};

const FACTS: Record<string, (device: Device) => string | null> = {
  State: ({ state }) => state,
  Location: ({ sysLocation }) => sysLocation,
  Description: ({ sysDescr }) => sysDescr,
  'Last answered': ({ lastSeenAt }) => lastSeenAt,
  Problem: ({ problem }) => problem,
};

const COLUMNS: Column[] = [
  { header: 'Name', aliases: ['Device'], required: true, help: 'A device of this name is updated' },
  {
    header: 'Host',
    aliases: ['Address', 'IP address'],
    required: true,
    help: 'IP address or host name',
  },
  {
    header: 'Port',
    aliases: ['UDP port', 'SNMP port'],
    resembles: /\b(udp|snmp)\b/i,
    numeric: true,
    help: 'UDP port; 161 by default',
  },
  ...Object.values(SNMP_COLUMNS),
  ...Object.keys(FACTS).map((header) => ({ header, inert: true, help: 'Only exported' })),
];

const COLUMN_OF_FIELD = new Map([
  ...Object.entries({ name: 'Name', host: 'Host', port: 'Port', snmp: 'SNMP version' }),
  ...Object.entries(SNMP_COLUMNS).map(([field, { header }]) => [`snmp.${field}`, header] as const),
]);

const SAMPLE = [
  {
    Name: 'north-1',
    Host: '192.0.2.11',
    'SNMP version': '2c',
    Community: 'read-secret',
    'Write community': 'write-secret',
  },
  {
    Name: 'depot-shelf',
    Host: '192.0.2.12',
    'SNMP version': '1',
    Community: 'read-secret',
    'Timeout (ms)': 5000,
  },
];

export function deviceImporter(context: Context, devices: Devices): Importer {
  return {
    columns: COLUMNS,
    sample: SAMPLE,
    columnOf: (field) => COLUMN_OF_FIELD.get(field) ?? null,
    async open() {
      const known = new Map((await allDevices(context)).map((row) => [normalise(row.name), row]));
      const alike = new Map([...known.keys()].map((name) => [loosely(name), name]));
      return (cells) => {
        const { Name = '' } = cells;
        const row = known.get(Name);
        const errors = row ? [] : newNameErrors(cells, alike.get(loosely(Name)));
        return Promise.resolve(errors.length > 0 ? { errors } : assess(cells, row));
      };
    },
  };

  function assess(cells: Cells, row: DeviceRow | undefined): Assessment {
    const { errors, edit } = parse(cells);
    if (errors.length > 0) return { errors };

    const before = row && storedDevice(row);
    const device = before
      ? applyEdit(before, edit)
      : parseOrRefuse(newDeviceSchema, {
          name: cells.Name,
          ...edit,
          snmp: withoutNulls(edit.snmp),
        });
    const found = {
      summary: `${device.host} port ${device.port}, SNMPv${device.snmp.version}`,
      subjectId: row?.id,
      claims: [{ column: 'Name', scope: device.name }],
    };
    if (isDeepStrictEqual(device, before)) return found;

    async function perform({ dryRun }: { dryRun: boolean }) {
      if (dryRun) {
        const { ok, message } = await testCredentials(device);
        return { warnings: ok ? [] : [message] };
      }
      const { id } = await (row ? devices.edit(row.id, edit) : devices.add(device));
      return { subjectId: id };
    }
    return { ...found, work: { action: row ? 'update' : 'create', lane: device.host, perform } };
  }

  function storedDevice(row: DeviceRow): NewDevice {
    return {
      name: row.name,
      host: row.host,
      port: row.port,
      snmp: settingsToEdit(context.secrets, row),
    };
  }
}

/** A row that is meant for a device which is here must not add it a second time. */
function newNameErrors(cells: Cells, lookalike: string | undefined) {
  const { get, fail, errors } = readCells(cells);
  get('Name', exactText);
  if (lookalike)
    fail('Name', `A device is named ${lookalike}. Write that exactly, or choose another name.`);
  return errors;
}

function withoutNulls(settings: object = {}) {
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== null));
}

function parse(cells: Cells) {
  const { get, errors } = readCells(cells);
  const snmp = Object.entries(SNMP_COLUMNS).map(
    ([field, column]) => [field, get(column.header, column.parse)] as const,
  );
  const edit: DeviceEdit = {
    ...present({ host: get('Host', exactText), port: get('Port', wholeNumber) }),
    snmp: present(Object.fromEntries(snmp)) ?? {},
  };
  return { errors, edit };
}

/** The columns of secrets are there to be filled in, and are always empty. */
export async function exportDevices(context: Context, filters: QueryOf<'GET /exports/devices'>) {
  const devices = await everything((page) => listDevices(context, { ...filters, ...page }));
  const rows = devices.map((device) => {
    const settings = Object.entries(device.snmp).map(
      ([field, value]) => [SNMP_COLUMNS[field as SnmpField].header, String(value)] as const,
    );
    const facts = Object.entries(FACTS).map(
      ([header, valueOf]) => [header, valueOf(device) ?? ''] as const,
    );
    const { name, host, port } = device;
    return { Name: name, Host: host, Port: port, ...Object.fromEntries([...settings, ...facts]) };
  });
  return writeRecords(
    COLUMNS.map(({ header }) => header),
    rows,
  );
}

function allDevices({ db }: Context): Promise<DeviceRow[]> {
  return db.selectFrom('devices').selectAll().orderBy('search').execute();
}
