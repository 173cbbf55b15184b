import { z } from 'zod';
import { listOf, listQuery, textSchema, timeSchema } from './common';
import type { RouteTable } from './route';

const toneSchema = z
  .enum(['fault', 'recovery', 'notice', 'unknown'])
  .describe('What the trap reports. It is "unknown" if no MIB of the console defines the trap');

const trapObjectSchema = z.object({
  oid: z.string(),
  name: z.string().nullable().describe('The MIB name and instance, such as "ifIndex.3"'),
  value: z.union([z.string(), z.number()]),
});

const trapSchema = z
  .object({
    id: z.number(),
    receivedAt: timeSchema,
    deviceId: z.string().nullable().describe('Null if the sender is removed, or one of several'),
    deviceName: z.string(),
    source: z.string().describe('The address and port that it came from'),
    version: z.enum(['1', '2c', '3']),
    kind: z.enum(['trap', 'inform']),
    oid: z.string(),
    name: z.string().nullable(),
    tone: toneSchema,
    summary: z.string(),
    ifIndex: z.number().nullable(),
    portName: z.string().nullable(),
    uptime: z.number().nullable().describe('The sender’s, in hundredths of a second'),
    objects: z.array(trapObjectSchema),
  })
  .meta({ id: 'Trap' });
export type Trap = z.infer<typeof trapSchema>;

const refusedSenderSchema = z.object({
  address: z.string(),
  reason: z.enum(['unknown-sender', 'wrong-credentials']),
  count: z.number(),
  lastAt: timeSchema,
  lastTrap: z.string().describe('A MIB name or an OID'),
});
export type RefusedSender = z.infer<typeof refusedSenderSchema>;

const trapCountsSchema = z.object({
  received: z.number().describe('Datagrams of any kind that the console read'),
  stored: z.number(),
  shed: z.number().describe('Not logged, because too many were waiting to be'),
  overflowed: z.number().describe('Dropped by the system before they were read. Linux only'),
  failed: z.number().describe('Not logged, because the store failed'),
  unknownSender: z.number(),
  wrongCredentials: z.number(),
  untimely: z.number().describe('SNMPv3 from outside the time window, as a replay is'),
  malformed: z.number(),
});
export type TrapCounts = z.infer<typeof trapCountsSchema>;

const trapReceiverSchema = z.object({
  host: z.string(),
  port: z.number(),
  engineId: z.string().describe('What senders of SNMPv3 informs know the console by, in hex'),
  startedAt: timeSchema.describe('Everything here is counted from then'),
  unheardDeviceIds: z
    .array(z.string())
    .describe(
      'Devices on other machines, if it listens only on loopback and no relay brings their traps',
    ),
  counts: trapCountsSchema,
  lastLossAt: timeSchema.nullable().describe('When a trap was last shed, overflowed or failed'),
  refused: z.array(refusedSenderSchema).describe('The latest senders whose traps were refused'),
});
export type TrapReceiver = z.infer<typeof trapReceiverSchema>;

export const trapRoutes = {
  'GET /traps': {
    summary: 'Search the event log of traps and informs, newest first',
    access: 'viewer',
    query: listQuery('receivedAt').extend({
      deviceId: textSchema(100).optional(),
      tone: toneSchema.optional(),
    }),
    response: listOf(trapSchema),
  },
  'GET /traps/receiver': {
    summary: 'Show where traps are received, and what became of them',
    access: 'viewer',
    response: trapReceiverSchema,
    worker: true,
  },
} as const satisfies RouteTable;
