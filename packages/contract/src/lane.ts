import { z } from 'zod';
import {
  freshnessSchema,
  integerSchema,
  listOf,
  listQuery,
  pageQuerySchema,
  polledListOf,
  textSchema,
  timeSchema,
} from './common';
import {
  laneActionSchema,
  laneFrameSizeSchema,
  lanTypeSchema,
  newElanSchema,
  newLaneRuleSchema,
  policiesSchema,
  tlvValueSchema,
} from './lane-requests';
import type { RouteTable } from './route';
import { valuesSchema } from './tables';

const roleSchema = z.enum(['lecs', 'les', 'bus']);
export type LaneRole = z.infer<typeof roleSchema>;

const onDevice = { deviceId: z.string(), deviceName: z.string() };
const stale = z.boolean().describe('Its device has not been read whole lately');

/** Null is "unspecified". */
const terms = { lanType: lanTypeSchema.nullable(), frameSize: z.number().nullable() };

const counterSchema = z.object({
  name: z.string(),
  label: z.string(),
  help: z.string(),
  isError: z.boolean(),
  total: z.number(),
  perSecond: z.number().nullable().describe('Null until it has been read twice'),
});

const serverSchema = z.object({
  ...onDevice,
  role: roleSchema,
  index: z.number(),
  address: z.string().nullable().describe('Null while it is down, if it derives its address'),
  state: z.enum(['up', 'down', 'shut-down', 'unknown']),
  since: timeSchema.nullable(),
  elan: z.string().nullable().describe('Null for a LECS'),
  ...terms,
  log: z.enum(['on', 'off', 'failed']).nullable().describe('Null if it has none'),
  writable: z.boolean(),
  stale,
});
export type LaneServer = z.infer<typeof serverSchema>;

const ruleKindSchema = z.enum(['address', 'mac', 'route-descriptor', 'frame-size', 'name']);

const ruleSchema = z.object({
  id: z.string(),
  kind: ruleKindSchema,
  text: z.string(),
  rule: newLaneRuleSchema.describe('As it would be sent to make it again'),
  devices: z.array(z.string()).describe('The names of the devices that have it'),
  inEffect: z.boolean().describe('False if it is out of service, or no policy uses its kind'),
  clients: z.array(z.string()).describe('The names of the known clients that it matches'),
});
export type LaneRule = z.infer<typeof ruleSchema>;

const tlvTypeSchema = z.object({
  tag: z.string(),
  title: z.string(),
  help: z.string(),
  units: z.string(),
  min: z.number(),
  max: z.number(),
});

const tlvSchema = z.object({
  tag: z.string(),
  title: z.string(),
  hex: z.string(),
  number: z.number().nullable().describe('Null unless it is a standard TLV of the right length'),
  text: z.string(),
  devices: z.array(z.string()),
});
export type LaneTlv = z.infer<typeof tlvSchema>;

const findingSchema = z.object({
  kind: z.enum([
    'frame-size',
    'lan-type',
    'unknown-les',
    'foreign-les',
    'no-bus',
    'unknown-bus',
    'not-offered',
  ]),
  title: z.string(),
  detail: z.string(),
  fix: z
    .object({
      label: z.string(),
      deviceId: z.string(),
      table: z.string(),
      instance: z.string(),
      values: valuesSchema,
    })
    .nullable()
    .describe('An edit of one row that would settle it'),
});
export type LaneFinding = z.infer<typeof findingSchema>;

const elanSchema = z.object({
  name: z.string(),
  state: z.enum(['up', 'degraded', 'down', 'shut-down', 'unknown']),
  ...terms,
  servers: z.array(serverSchema),
  joined: z.number(),
  failing: z.number(),
  findings: z.array(findingSchema),
  ...freshnessSchema.shape,
});
export type Elan = z.infer<typeof elanSchema>;

const elanDetailSchema = elanSchema.extend({
  listedOn: z.array(z.object(onDevice)).describe('The devices whose LECS tables list it'),
  rules: z.array(ruleSchema),
  tlvs: z.array(tlvSchema),
  statistics: z.array(z.object({ server: serverSchema, counters: z.array(counterSchema) })),
});
export type ElanDetail = z.infer<typeof elanDetailSchema>;

const troubleSchema = z.object({
  at: roleSchema.describe('The server at which it fails'),
  reason: z.string(),
  detail: z.string(),
  nextStep: z.string(),
  lastSeenAt: timeSchema.nullable().describe('Its newest entry in an error log'),
  rule: newLaneRuleSchema.nullable().describe('A rule that would admit it to its `elan`'),
});
export type LaneTrouble = z.infer<typeof troubleSchema>;

const clientStateSchema = z.enum(['failed', 'joining', 'joined', 'shut-down']);

const clientSchema = z.object({
  key: z.string(),
  name: z.string(),
  description: z.string(),
  address: z.string().nullable(),
  mac: z.string().nullable(),
  deviceId: z.string().nullable().describe('Null for a client that only the servers tell of'),
  elan: z.string().nullable().describe('The one that it is in, or is trying for'),
  state: clientStateSchema,
  step: z.string().nullable().describe('Its own lecInterfaceState'),
  lecId: z.number().nullable(),
  proxy: z.boolean(),
  ...terms,
  since: timeSchema.nullable(),
  floodedPerSecond: z.number().nullable().describe('The frames that it sends to the BUS'),
  asks: z
    .object({
      name: z.string(),
      ...terms,
      routeDescriptor: z.object({ segment: z.number(), bridge: z.number() }).nullable(),
    })
    .nullable()
    .describe('What it asks a LECS for, if its own agent says'),
  trouble: troubleSchema.nullable(),
  stale,
});
export type LaneClient = z.infer<typeof clientSchema>;

const policySchema = z.object({
  priority: z.number(),
  type: z.string().describe('Its name, such as byMacAddr, or a vendor’s OID'),
  active: z.boolean(),
});

const lecsSchema = serverSchema.extend({
  policies: z.array(policySchema),
  elans: z.array(z.string()),
});
export type Lecs = z.infer<typeof lecsSchema>;

const assignmentSchema = z.object({
  outcome: z
    .enum(['granted', 'refused', 'unknown'])
    .describe('Unknown if it hangs on a vendor’s policy'),
  explanation: z.string(),
  elan: z.string().nullable(),
  lesAddress: z.string().nullable(),
  code: z.number().nullable().describe('The LANE status that the LECS would answer with'),
  alternatives: z.array(z.string()).describe('ELANs that match as well, so the agent chooses'),
  obstacle: z.string().nullable().describe('What would stop the client all the same'),
  steps: z.array(
    z.object({ priority: z.number(), types: z.array(z.string()), matches: z.array(z.string()) }),
  ),
  ...freshnessSchema.shape,
});
export type LaneAssignment = z.infer<typeof assignmentSchema>;

const bindingSchema = z.object({
  ...onDevice,
  key: z.string(),
  mac: z.string(),
  elan: z.string().nullable(),
  holder: z.enum(['les', 'client']).describe('Whose table it is in'),
  address: z.string().nullable(),
  leadsTo: z.string().nullable().describe('The client or BUS at that address'),
  type: z.string().nullable(),
  stale,
});

const errorSchema = z.object({
  ...onDevice,
  key: z.string(),
  role: roleSchema,
  elan: z.string().nullable(),
  at: timeSchema.nullable(),
  address: z.string().nullable(),
  client: z.string().nullable(),
  code: z.union([z.number(), z.string()]).nullable(),
  reason: z.string(),
});

const hostSchema = z.object({
  ...onDevice,
  les: z.boolean(),
  bus: z.boolean(),
  lesAddress: z.string().nullable().describe('A free address beside those that it has'),
  busAddress: z.string().nullable(),
});
export type LaneHost = z.infer<typeof hostSchema>;

const ofElan = { elan: z.string().max(100).optional() };
const changed = z.object({ changeId: z.string() });
const write = { access: 'operator', response: changed, change: true } as const;

export const laneRoutes = {
  'GET /lane/elans': {
    summary: 'List the emulated LANs, each joined by name from every device',
    access: 'viewer',
    query: listQuery('state', 'name', 'joined', 'failing').extend({
      deviceId: z.string().optional(),
    }),
    response: polledListOf(elanSchema),
  },
  'GET /lane/elans/{name}': {
    summary: 'Get an emulated LAN, with its rules, TLVs and statistics',
    access: 'viewer',
    response: elanDetailSchema,
  },
  'POST /lane/elans': {
    ...write,
    summary: 'Create an emulated LAN: its LES, its BUS and its LECS entries, as one change',
    body: newElanSchema,
    status: 201,
  },
  'DELETE /lane/elans/{name}': {
    ...write,
    summary: 'Remove an emulated LAN from every device, as one change',
  },
  'POST /lane/elans/{name}/rules': {
    ...write,
    summary: 'Add an assignment rule, or replace one, at every LECS that lists the ELAN',
    body: z.strictObject({ rule: newLaneRuleSchema, replaces: z.string().max(400).optional() }),
    status: 201,
  },
  'DELETE /lane/elans/{name}/rules/{ruleId}': {
    ...write,
    summary: 'Remove an assignment rule at every LECS that has it',
  },
  'PUT /lane/elans/{name}/tlvs/{tag}': {
    ...write,
    summary: 'Set a TLV, whose tag is 8 hex digits, at every LECS that lists the ELAN',
    body: z.strictObject({ value: tlvValueSchema }),
  },
  'DELETE /lane/elans/{name}/tlvs/{tag}': { ...write, summary: 'Remove a TLV from an ELAN' },
  'GET /lane/tlv-types': {
    summary: 'List the standard TLVs',
    access: 'viewer',
    response: listOf(tlvTypeSchema),
  },
  'GET /lane/hosts': {
    summary: 'List the writable devices that can run a LES or a BUS',
    access: 'viewer',
    response: listOf(hostSchema),
  },
  'GET /lane/clients': {
    summary: 'List clients, and why those that failed to join did',
    access: 'viewer',
    query: listQuery('state', 'name', 'elan', 'flooded').extend({
      ...ofElan,
      deviceId: z.string().optional(),
      state: clientStateSchema.optional(),
    }),
    response: polledListOf(clientSchema),
  },
  'GET /lane/bindings': {
    summary: 'Search the LE-ARP tables; `q` takes all or part of a MAC address in any notation',
    access: 'viewer',
    query: pageQuerySchema.extend({ ...ofElan, holder: bindingSchema.shape.holder.optional() }),
    response: polledListOf(bindingSchema),
  },
  'GET /lane/errors': {
    summary: 'List the entries of the servers’ error logs, newest first',
    access: 'viewer',
    query: pageQuerySchema.extend({
      ...ofElan,
      deviceId: z.string().optional(),
      role: roleSchema.optional(),
    }),
    response: polledListOf(errorSchema),
  },
  'POST /lane/servers/{deviceId}/{role}/{index}/actions': {
    ...write,
    summary: 'Start or shut down a server, or enable, disable or clear its error log',
    body: z.strictObject({ action: laneActionSchema }),
  },
  'GET /lane/lecs': {
    summary: 'List the configuration servers, with their policies',
    access: 'viewer',
    response: polledListOf(lecsSchema),
  },
  'PUT /lane/lecs/{deviceId}/{index}/policies': {
    ...write,
    summary: 'Replace the policies of a LECS, as one change',
    body: policiesSchema,
  },
  'GET /lane/lecs/{deviceId}/{index}/assignment': {
    summary: 'Work out which ELAN a LECS would give a client',
    access: 'viewer',
    query: z.object({
      address: textSchema(100).optional(),
      mac: textSchema(40).optional(),
      segment: z.coerce.number().pipe(integerSchema(0, 4095)).optional(),
      bridge: z.coerce.number().pipe(integerSchema(0, 15)).optional(),
      name: textSchema(32).optional(),
      lanType: lanTypeSchema.optional(),
      frameSize: z.coerce.number().pipe(laneFrameSizeSchema).optional(),
    }),
    response: assignmentSchema,
  },
} as const satisfies RouteTable;
export type { LaneAction, LanePolicies, LanType, NewElan, NewLaneRule } from './lane-requests';
