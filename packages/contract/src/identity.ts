import { z } from 'zod';
import { listOf, pageQuerySchema, timeSchema } from './common';
import { deviceSchema } from './devices';
import type { RouteTable } from './route';

const identitySchema = z.object({
  sysObjectId: z.string().nullable(),
  sysName: z.string().nullable(),
  sysDescr: z.string().nullable(),
  serialNumber: z.string().nullable(),
  atmPrefixes: z.array(z.string()).describe('13 octets each, in hex'),
  bootedAt: timeSchema.nullable(),
});
export type DeviceIdentity = z.infer<typeof identitySchema>;

const identityReviewSchema = z.object({
  recorded: identitySchema.nullable().describe('Null until the device has been read'),
  answering: identitySchema.nullable().describe('Null unless another box answers'),
  reasons: z.array(z.string()).describe('Why it is taken for another box'),
  digest: z.string().nullable().describe('Stands for the box that answers'),
  oldPorts: z
    .array(
      z.object({
        name: z.string(),
        connections: z.number(),
        proposed: z.string().nullable().describe('The name of one of "newPorts"'),
        proposedBy: z
          .enum(['name', 'position'])
          .nullable()
          .describe('A proposal by position is used only if it is sent in "portMap"'),
      }),
    )
    .describe('All ATM ports of a replaced box. Otherwise, vanished ports that have circuits'),
  newPorts: z.array(
    z.object({
      name: z.string(),
      ifIndex: z.number().nullable(),
      speed: z.number().nullable().describe('In bit/s'),
    }),
  ),
});
export type IdentityReview = z.infer<typeof identityReviewSchema>;

const portMapSchema = z
  .array(
    z.strictObject({
      from: z.string().describe('The name of an old port'),
      to: z.string().nullable().describe('The name of a new port, or null for none'),
    }),
  )
  .max(10_000)
  .describe('A port that is left out goes to the new port of the same name, if there is one');
export type PortMapping = z.infer<typeof portMapSchema>;

const recordSizeSchema = z.object({
  connections: z.number(),
  named: z.number().describe('Those with a name, a customer or notes'),
  missing: z.number().describe('Those that only the record has'),
  historyEntries: z.number(),
  alarmComments: z.number(),
});
export type RecordSize = z.infer<typeof recordSizeSchema>;

const removedDeviceSchema = z.object({
  id: z.string(),
  name: z.string(),
  host: z.string(),
  port: z.number(),
  removedAt: timeSchema,
  record: recordSizeSchema,
});
export type RemovedDevice = z.infer<typeof removedDeviceSchema>;

export const identityRoutes = {
  'GET /devices/{id}/identity': {
    summary: 'Show which box is on record and which answers, with their ports side by side',
    access: 'viewer',
    response: identityReviewSchema,
  },
  'POST /devices/{id}/confirm-identity': {
    summary: 'Accept the box that answers now, and move the record onto its ports',
    access: 'operator',
    body: z
      .strictObject({
        portMap: portMapSchema,
        reviewed: z.string().max(100).describe('The digest that was shown: refuse any other box'),
      })
      .partial()
      .nullish(),
    response: deviceSchema,
    worker: true,
    audited: true,
  },
  'POST /devices/{id}/map-ports': {
    summary: 'Move the record of vanished ports onto other ports; nothing is sent to the device',
    access: 'operator',
    body: z.strictObject({ portMap: portMapSchema }),
    response: deviceSchema,
    worker: true,
    audited: true,
  },
  'POST /devices/{id}/confirm-start': {
    summary: 'Believe a device that has just restarted, without waiting for it to settle',
    access: 'operator',
    response: deviceSchema,
    worker: true,
    audited: true,
  },
  'GET /devices/{id}/removal': {
    summary: 'Count what the removal of a device would set aside, and what it would delete',
    access: 'administrator',
    response: z.object({
      kept: recordSizeSchema,
      deleted: z.object({
        counterSeries: z.number().describe('Ports and links that have a history of rates'),
        idslLines: z.number().describe('Lines that have a history of errors'),
        drawnTrunks: z.number(),
        maintenanceWindows: z.number().describe('Windows that will no longer cover it'),
      }),
    }),
  },
  'GET /removed-devices': {
    summary: 'List the removed devices whose records can be taken up again, newest first',
    access: 'administrator',
    query: pageQuerySchema,
    response: listOf(removedDeviceSchema),
  },
} as const satisfies RouteTable;
