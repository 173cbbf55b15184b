import { z } from 'zod';
import {
  integerSchema,
  listOf,
  listQuery,
  pageQuerySchema,
  polledListOf,
  textSchema,
} from './common';
import {
  assignmentSchema,
  bindingSchema,
  clientSchema,
  clientStateSchema,
  elanDetailSchema,
  elanSchema,
  errorSchema,
  hostSchema,
  lecsSchema,
  roleSchema,
  tlvTypeSchema,
} from './lane-model';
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
export type * from './lane-model';
