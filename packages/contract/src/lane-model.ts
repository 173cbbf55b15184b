import { z } from 'zod';
import { freshnessSchema, timeSchema } from './common';
import { lanTypeSchema, newLaneRuleSchema } from './lane-requests';
import { valuesSchema } from './tables';

export const roleSchema = z.enum(['lecs', 'les', 'bus']);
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

export const tlvTypeSchema = z.object({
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

export const elanSchema = z.object({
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

export const elanDetailSchema = elanSchema.extend({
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

export const clientStateSchema = z.enum(['failed', 'joining', 'joined', 'shut-down']);

export const clientSchema = z.object({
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

export const lecsSchema = serverSchema.extend({
  policies: z.array(policySchema),
  elans: z.array(z.string()),
});
export type Lecs = z.infer<typeof lecsSchema>;

export const assignmentSchema = z.object({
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

export const bindingSchema = z.object({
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

export const errorSchema = z.object({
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

export const hostSchema = z.object({
  ...onDevice,
  les: z.boolean(),
  bus: z.boolean(),
  lesAddress: z.string().nullable().describe('A free address beside those that it has'),
  busAddress: z.string().nullable(),
});
export type LaneHost = z.infer<typeof hostSchema>;
