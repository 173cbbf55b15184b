import { z } from 'zod';
import {
  freshnessSchema,
  idSchema,
  integerSchema,
  listOf,
  listQuery,
  nameSchema,
  textSchema,
  timeSchema,
} from './common';
import type { RouteTable } from './route';

export const AUTH_PROTOCOLS = ['md5', 'sha', 'sha224', 'sha256', 'sha384', 'sha512'] as const;
export const PRIV_PROTOCOLS = ['des', 'aes', 'aes256b', 'aes256r'] as const;

const communitySchema = z.string('Enter the community.').min(1, 'Enter the community.').max(255);
const keySchema = z.string().min(8, 'An SNMPv3 key has at least 8 characters.').max(255);

const tuningSchema = z
  .object({
    timeoutMs: integerSchema(10, 60_000),
    retries: integerSchema(0, 10),
    maxInFlight: integerSchema(1, 16),
    maxRequestsPerSecond: integerSchema(1, 10_000),
    allowOtherSource: z.boolean().describe('Accept replies from a second address'),
  })
  .partial();

const communityFields = z.strictObject({
  version: z.enum(['1', '2c']),
  community: communitySchema,
  writeCommunity: communitySchema.optional().describe('Without it the device is read-only'),
  ...tuningSchema.shape,
});

const userFields = z.strictObject({
  version: z.literal('3'),
  user: textSchema(32).min(1, 'Enter the user name.'),
  authProtocol: z.enum(AUTH_PROTOCOLS).optional(),
  authKey: keySchema.optional(),
  privProtocol: z.enum(PRIV_PROTOCOLS).optional(),
  privKey: keySchema.optional(),
  ...tuningSchema.shape,
});

const V3_NEEDS = [
  ['authProtocol', 'authKey', 'Enter the authentication key.'],
  ['authKey', 'authProtocol', 'Choose the authentication protocol.'],
  ['privProtocol', 'privKey', 'Enter the privacy key.'],
  ['privKey', 'privProtocol', 'Choose the privacy protocol.'],
  ['privProtocol', 'authProtocol', 'Privacy needs authentication too.'],
] as const;

const snmpSchema = z.discriminatedUnion(
  'version',
  [
    communityFields,
    userFields.superRefine((snmp, context) => {
      for (const [given, needed, message] of V3_NEEDS) {
        if (snmp[given] && !snmp[needed]) {
          context.addIssue({ code: 'custom', path: [needed], message });
        }
      }
    }),
  ],
  { error: 'Give the SNMP settings, with "1", "2c" or "3" as the version.' },
);
export type SnmpSettings = z.infer<typeof snmpSchema>;

const hostSchema = z
  .string('Enter an IP address or a host name.')
  .trim()
  .refine(
    (host) =>
      (/^[\d.]+$/.test(host) ? z.ipv4() : z.union([z.ipv6(), z.hostname()])).safeParse(host)
        .success,
    'Enter an IP address or a host name, without a port.',
  );

export const newDeviceSchema = z.strictObject({
  name: nameSchema,
  host: hostSchema,
  port: integerSchema(1, 65_535).default(161),
  snmp: snmpSchema,
});
export type NewDevice = z.infer<typeof newDeviceSchema>;

const deviceEditSchema = z
  .strictObject({
    name: nameSchema,
    host: hostSchema,
    port: integerSchema(1, 65_535),
    snmp: z
      .partialRecord(
        z.enum([...communityFields.keyof().options, ...userFields.keyof().options]),
        z.union([z.string(), z.number(), z.boolean(), z.null()]),
      )
      .describe(
        'What is left out is kept, and null removes. A new address needs the secrets again',
      ),
  })
  .partial();
export type DeviceEdit = z.infer<typeof deviceEditSchema>;

export const dialectSchema = z.enum(['rfc2515', 'rfc1695', 'xylan']);
export type DialectName = z.infer<typeof dialectSchema>;

const deviceStateSchema = z.enum(['pending', 'reachable', 'unreachable']);

const pollEffortSchema = z.object({
  ms: z.number().describe('How long the reading took'),
  requests: z.number(),
  timeouts: z.number().describe('Requests that got no reply'),
  dropped: z.number().describe('Replies that were damaged, late, repeated or from elsewhere'),
});

export const deviceSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    host: z.string(),
    port: z.number(),
    snmp: tuningSchema.extend({
      version: z.enum(['1', '2c', '3']),
      user: z.string().optional(),
      authProtocol: z.enum(AUTH_PROTOCOLS).optional(),
      privProtocol: z.enum(PRIV_PROTOCOLS).optional(),
    }),
    writable: z.boolean(),
    state: deviceStateSchema,
    doubt: z
      .enum(['starting', 'replaced'])
      .nullable()
      .describe('Why it answers and is not believed. Its data is then stale, and writes get a 409'),
    sameBoxAs: z
      .array(z.object({ id: z.string(), name: z.string() }))
      .describe('Other devices that seem to be this very box, under another address'),
    ...freshnessSchema.shape,
    lastSeenAt: timeSchema.nullable(),
    bootedAt: timeSchema.nullable().describe('When sysUpTime was 0: the origin of its TimeStamps'),
    sysName: z.string().nullable(),
    sysDescr: z.string().nullable(),
    sysLocation: z.string().nullable(),
    sysContact: z.string().nullable(),
    dialect: dialectSchema.nullable().describe('Null if the device has no ATM connection tables'),
    tables: z.array(z.string()).describe('The MIB tables in which it has rows'),
    lastPolls: z.object({ status: pollEffortSchema, full: pollEffortSchema }).partial(),
    learnt: z
      .object({ maxVarbinds: z.number(), ignoresBulk: z.boolean(), oneAtATime: z.boolean() })
      .partial()
      .describe('What the poller has found that the agent cannot take. An edit forgets it'),
  })
  .meta({ id: 'Device' });
export type Device = z.infer<typeof deviceSchema>;

const credentialTestSchema = z.object({
  ok: z.boolean(),
  message: z.string().describe('Who answered, or what to check'),
  sysName: z.string().nullable(),
  sysDescr: z.string().nullable(),
});
export type CredentialTest = z.infer<typeof credentialTestSchema>;

export const deviceRoutes = {
  'GET /devices': {
    summary: 'List devices',
    access: 'viewer',
    query: listQuery('name', 'host', 'state', 'lastSeenAt').extend({
      state: deviceStateSchema.optional(),
      concern: z
        .enum(['starting', 'replaced', 'duplicate'])
        .optional()
        .describe('Those with this "doubt", or with a "sameBoxAs"'),
    }),
    response: listOf(deviceSchema),
  },
  'POST /devices': {
    summary: 'Add a device, whether or not it answers',
    access: 'administrator',
    body: newDeviceSchema.extend({
      takeUp: z
        .string()
        .optional()
        .describe('The id of a removed device whose record it gets. The same box needs none'),
    }),
    response: deviceSchema,
    status: 201,
  },
  'POST /devices/test': {
    summary: 'Try an address and credentials without saving them',
    access: 'administrator',
    body: newDeviceSchema.partial({ name: true }),
    response: credentialTestSchema,
    worker: true,
  },
  'GET /devices/{id}': { summary: 'Get a device', access: 'viewer', response: deviceSchema },
  'PATCH /devices/{id}': {
    summary: 'Edit a device',
    access: 'administrator',
    body: deviceEditSchema,
    response: deviceSchema,
  },
  'DELETE /devices/{id}': {
    summary: 'Stop managing a device, and set its record aside; nothing on it is changed',
    access: 'administrator',
    response: idSchema,
  },
  'POST /devices/{id}/test': {
    summary: 'Try a device’s credentials, with these edits if any, without saving them',
    access: 'administrator',
    body: deviceEditSchema.nullish(),
    response: credentialTestSchema,
    worker: true,
  },
  'POST /devices/{id}/poll': {
    summary: 'Read every table now, and answer when all is stored',
    access: 'operator',
    response: deviceSchema,
    worker: true,
  },
} as const satisfies RouteTable;
