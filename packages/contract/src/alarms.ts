import { z } from 'zod';
import { ALARM_TITLES, SEVERITIES, type AlarmType } from './alarm-types';
import {
  idSchema,
  instantSchema,
  integerSchema,
  listOf,
  listQuery,
  MAX_PAGE_SIZE,
  nameSchema,
  pageQuerySchema,
  textSchema,
  timeSchema,
} from './common';
import type { RouteTable } from './route';

export * from './alarm-types';

export const severitySchema = z.enum(SEVERITIES);
const typeSchema = z.enum(Object.keys(ALARM_TITLES) as AlarmType[]);

const circuitSchema = z.object({
  id: z.string().describe('The connection'),
  name: z.string().describe('Its first end, until someone names it'),
  customer: z.string(),
});
export type AffectedCircuit = z.infer<typeof circuitSchema>;

const alarmSchema = z
  .object({
    id: z.string().describe('The same each time that this resource has this type of alarm'),
    deviceId: z.string(),
    deviceName: z.string(),
    type: typeSchema,
    severity: severitySchema.describe('Kept when it clears'),
    cleared: z.boolean(),
    title: z.string(),
    subject: z.string().describe('What on the device it is about, or empty for the device itself'),
    detail: z.string(),
    ifIndex: z.number().optional().describe('Of its port, or of its circuit’s first port'),
    portKey: z.string().optional(),
    portName: z.string().optional(),
    connectionId: z.string().optional(),
    changeId: z.string().optional(),
    circuitId: z.string().optional().describe('An IDSL line’s label'),
    affected: z.object({
      total: z.number(),
      circuits: z.array(circuitSchema).describe('The first few'),
      customers: z.array(z.string()).describe('The first few'),
    }),
    stale: z.boolean().describe('It is active as last read, and that cannot be confirmed now'),
    firstRaisedAt: timeSchema,
    raisedAt: timeSchema,
    clearedAt: timeSchema.nullable(),
    raiseCount: z.number(),
    flapping: z.boolean(),
    acknowledged: z.object({ by: z.string(), at: timeSchema }).nullable(),
    shelved: z.object({ by: z.string(), until: timeSchema }).nullable(),
    maintenanceWindowId: z.string().nullable(),
    causeId: z.string().nullable().describe('The alarm under which it is folded'),
    consequences: z.number().describe('How many active alarms are folded under it'),
    silenced: z.boolean().describe('Shelved, in maintenance or folded'),
    comments: z.number(),
  })
  .meta({ id: 'Alarm' });
export type Alarm = z.infer<typeof alarmSchema>;

const entrySchema = z.object({
  position: z.number(),
  at: timeSchema,
  kind: z.enum([
    'raised',
    'changed',
    'cleared',
    'acknowledged',
    'unacknowledged',
    'shelved',
    'unshelved',
    'folded',
    'unfolded',
    'maintenance-began',
    'maintenance-ended',
    'comment',
  ]),
  actor: z.string().nullable().describe('Null for what the network or the clock did'),
  text: z.string(),
});
export type AlarmEntry = z.infer<typeof entrySchema>;

const actionSchema = entrySchema.extend({
  alarm: alarmSchema.pick({ id: true, title: true, deviceName: true, subject: true }),
});
export type AlarmAction = z.infer<typeof actionSchema>;

const summarySchema = z.object({
  severities: z
    .array(z.object({ severity: severitySchema, total: z.number(), unacknowledged: z.number() }))
    .describe('Active alarms that are not silenced, worst first'),
  folded: z.number(),
  shelved: z.number(),
  inMaintenance: z.number().describe('Less those that are folded'),
});
export type AlarmSummary = z.infer<typeof summarySchema>;

const MAX_SHELF_MINUTES = 90 * 24 * 60;

const selectionSchema = z.strictObject({
  ids: z
    .array(textSchema(100))
    .min(1, 'Choose an alarm.')
    .max(MAX_PAGE_SIZE, `Choose at most ${MAX_PAGE_SIZE} alarms at once.`),
  comment: textSchema(2000).optional(),
});

const action = {
  access: 'operator',
  body: selectionSchema,
  response: z.object({ changed: z.number().describe('Less those that were already so') }),
} as const;

const targetSchema = z.strictObject({
  deviceId: textSchema(100),
  portName: textSchema(255).min(1).optional().describe('Left out for the whole device'),
});

const newWindowSchema = z.strictObject({
  name: nameSchema,
  startsAt: instantSchema,
  endsAt: instantSchema,
  targets: z
    .array(targetSchema)
    .min(1, 'Choose a device or a port.')
    .max(500, 'Choose at most 500 devices and ports.'),
});
export type NewMaintenanceWindow = z.infer<typeof newWindowSchema>;

const windowSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    startsAt: timeSchema,
    endsAt: timeSchema,
    state: z.enum(['scheduled', 'open', 'ended']),
    targets: z.array(targetSchema.extend({ deviceName: z.string() })),
    createdBy: z.string(),
  })
  .meta({ id: 'MaintenanceWindow' });
export type MaintenanceWindow = z.infer<typeof windowSchema>;

const flag = z.stringbool().optional();

export const alarmRoutes = {
  'GET /alarms': {
    summary: 'List alarms. With cleared=false&silenced=false: those that need a person',
    access: 'viewer',
    query: listQuery('severity', 'raisedAt', 'clearedAt', 'device').extend({
      cleared: flag,
      clearedSince: instantSchema.optional(),
      acknowledged: flag,
      silenced: flag,
      shelved: flag,
      inMaintenance: flag,
      folded: flag,
      causeId: textSchema(100).optional(),
      severity: severitySchema.optional(),
      type: typeSchema.optional(),
      deviceId: textSchema(100).optional(),
      ifIndex: z.coerce.number().int().optional(),
      connectionId: textSchema(100).optional().describe('On it, or on a port that it uses'),
    }),
    response: listOf(alarmSchema),
  },
  'GET /alarms/summary': {
    summary: 'Count the active alarms',
    access: 'viewer',
    response: summarySchema,
  },
  'GET /alarms/actions': {
    summary: 'What people did and said about any alarm, newest first',
    access: 'viewer',
    query: pageQuerySchema.omit({ q: true }).extend({ since: instantSchema.optional() }),
    response: listOf(actionSchema),
  },
  'GET /alarms/{id}': { summary: 'Get an alarm', access: 'viewer', response: alarmSchema },
  'GET /alarms/{id}/history': {
    summary: 'What happened to an alarm and what was said of it, newest first',
    access: 'viewer',
    query: pageQuerySchema.omit({ q: true }).extend({ kind: entrySchema.shape.kind.optional() }),
    response: listOf(entrySchema),
  },
  'GET /alarms/{id}/circuits': {
    summary: 'List the circuits that an alarm affects',
    access: 'viewer',
    query: pageQuerySchema,
    response: listOf(circuitSchema),
  },
  'POST /alarms/acknowledge': { ...action, summary: 'Say that someone is seeing to these alarms' },
  'POST /alarms/unacknowledge': { ...action, summary: 'Take acknowledgements back' },
  'POST /alarms/shelve': {
    ...action,
    summary: 'Silence alarms for a time, even if they clear and are raised again',
    body: selectionSchema.extend({ minutes: integerSchema(1, MAX_SHELF_MINUTES) }),
  },
  'POST /alarms/unshelve': { ...action, summary: 'Take alarms off the shelf' },
  'POST /alarms/{id}/comments': {
    summary: 'Comment on an alarm',
    access: 'operator',
    body: z.strictObject({ text: textSchema(2000).min(1, 'Enter a comment.') }),
    status: 201,
    response: alarmSchema,
  },

  'GET /maintenance-windows': {
    summary: 'List maintenance windows, the last to end first',
    access: 'viewer',
    query: listQuery('name', 'startsAt', 'endsAt').extend({ ended: flag }),
    response: listOf(windowSchema),
  },
  'POST /maintenance-windows': {
    summary: 'Schedule a time in which the alarms of some devices or ports are silenced',
    access: 'operator',
    body: newWindowSchema,
    status: 201,
    response: windowSchema,
  },
  'GET /maintenance-windows/{id}': {
    summary: 'Get a maintenance window',
    access: 'viewer',
    response: windowSchema,
  },
  'PATCH /maintenance-windows/{id}': {
    summary: 'Edit a maintenance window',
    access: 'operator',
    body: newWindowSchema.partial(),
    response: windowSchema,
  },
  'DELETE /maintenance-windows/{id}': {
    summary: 'Delete a maintenance window',
    access: 'operator',
    response: idSchema,
  },
} as const satisfies RouteTable;
