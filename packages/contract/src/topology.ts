import { SERVICE_CATEGORIES } from '@atm-console/atm';
import { z } from 'zod';
import { SEVERITIES } from './alarm-types';
import {
  editOf,
  idSchema,
  listOf,
  nameSchema,
  pageQuerySchema,
  textSchema,
  timeSchema,
} from './common';
import type { RouteTable } from './route';

const MAX_POSITIONS = 5000;
const MAX_COORDINATE = 1e6;

const metricsSchema = z.object({
  weight: z.number().nullable().describe('The administrative weight'),
  maxCellRate: z.number().nullable(),
  availableCellRate: z.number().nullable(),
});

const topologyNodeSchema = z.object({
  id: z.string(),
  name: z.string(),
  pnniNodeId: z.string().nullable(),
  deviceId: z.string().nullable().describe('Null for a node that is not managed'),
  peerGroupId: z.string().nullable(),
  managementAddress: z.string().nullable(),
  atmAddress: z.string().nullable(),
  leader: z.boolean().describe('It leads its peer group'),
  border: z.boolean().describe('It has a PNNI link to another peer group'),
  restrictedTransit: z.boolean().describe('Calls may start or end here, but not pass through'),
  overloaded: z.boolean().describe('Its topology database is in overload'),
  stale: z.boolean().describe('It is managed, but what it last said can no longer be relied on'),
});
export type TopologyNode = z.infer<typeof topologyNodeSchema>;

const trunkEndSchema = z.object({
  nodeId: z.string(),
  portId: z.number().describe('The PNNI port ID; outside PNNI the ifIndex, or 0 if unknown'),
  deviceId: z.string().nullable(),
  portKey: z.string().nullable().describe('Null unless it is a known port of a managed device'),
  portName: z.string(),
  ifIndex: z.number().nullable(),
  speed: z.number().nullable().describe('In bits a second'),
  helloState: z.string().nullable().describe('As the device at this end last reported it'),
  tunnel: z
    .object({ portKey: z.string(), portName: z.string(), vpi: z.number() })
    .nullable()
    .describe('The VPL that carries this end, if its port is a logical one'),
  metrics: z
    .partialRecord(z.enum(SERVICE_CATEGORIES), metricsSchema)
    .describe('For cells that leave by this end'),
});
export type TrunkEnd = z.infer<typeof trunkEndSchema>;

const trunkStateSchema = z.enum(['up', 'down', 'unknown']);
const sourceSchema = z.enum(['pnni', 'ilmi', 'drawn']);

const trunkSchema = z.object({
  id: z.string(),
  from: trunkEndSchema,
  to: trunkEndSchema,
  state: trunkStateSchema,
  reason: z.string().nullable().describe('Why it is not up'),
  since: timeSchema.describe('When the console first saw it in this state'),
  sources: z.array(sourceSchema),
  kind: z.enum(['physical', 'tunnel']),
  vanished: z.boolean().describe('Nothing reports it any more; its ends are the last known'),
  note: z.string().describe('What the operator who drew it wrote'),
});
export type Trunk = z.infer<typeof trunkSchema>;

const peerGroupSchema = z.object({
  id: z.string().describe('The peer group ID, in hex'),
  name: z.string(),
  level: z.number(),
  parentId: z.string().nullable(),
  logicalNodeId: z.string().nullable().describe('The PNNI node that stands for it in its parent'),
});
export type PeerGroup = z.infer<typeof peerGroupSchema>;

const logicalLinkSchema = z.object({
  id: z.string(),
  from: z.string().describe('The id of a node or a peer group'),
  to: z.string().describe('The id of a peer group'),
});
export type LogicalLink = z.infer<typeof logicalLinkSchema>;

const topologySchema = z.object({
  nodes: z.array(topologyNodeSchema).describe('Real equipment only, never a logical group node'),
  links: z.array(trunkSchema),
  peerGroups: z.array(peerGroupSchema),
  logicalLinks: z
    .array(logicalLinkSchema)
    .describe('Uplinks and links between groups for which no trunk is known'),
});
export type Topology = z.infer<typeof topologySchema>;

const drawnEndSchema = z
  .strictObject({
    nodeId: textSchema(100).optional(),
    name: nameSchema.optional().describe('Of equipment that is not managed, in place of nodeId'),
    portKey: textSchema(100).optional().describe('Needed on a managed device'),
    portName: textSchema(100).optional().describe('On equipment that is not managed'),
  })
  .refine(({ nodeId, name }) => (nodeId === undefined) !== (name === undefined), {
    error: 'Choose a node, or name a new one.',
    path: ['nodeId'],
  });

const drawnTrunkSchema = z.strictObject({
  from: drawnEndSchema,
  to: drawnEndSchema,
  note: textSchema(500).default(''),
});
export type DrawnTrunk = z.infer<typeof drawnTrunkSchema>;

const coordinateSchema = z.number().min(-MAX_COORDINATE).max(MAX_COORDINATE);
const positionSchema = z.strictObject({
  nodeId: textSchema(100),
  x: coordinateSchema,
  y: coordinateSchema,
});
const layoutSchema = z.strictObject({ positions: z.array(positionSchema).max(MAX_POSITIONS) });
export type MapLayout = z.infer<typeof layoutSchema>;

const overlaySchema = z.object({
  alarms: z.array(z.object({ deviceId: z.string(), count: z.number(), worst: z.enum(SEVERITIES) })),
  loads: z.array(
    z.object({
      trunkId: z.string(),
      share: z.number().describe('Of its capacity that is reserved, in the fuller direction'),
    }),
  ),
});
export type MapOverlay = z.infer<typeof overlaySchema>;

export const topologyRoutes = {
  'GET /topology': {
    summary: 'Get the network’s nodes and trunks',
    access: 'viewer',
    response: topologySchema,
  },
  'GET /topology/nodes': {
    summary: 'List the nodes by name',
    access: 'viewer',
    query: pageQuerySchema.extend({ peerGroupId: textSchema(100).optional() }),
    response: listOf(topologyNodeSchema),
  },
  'GET /topology/trunks': {
    summary: 'List the trunks, those that are not up first',
    access: 'viewer',
    query: pageQuerySchema.extend({
      state: trunkStateSchema.optional(),
      source: sourceSchema.optional(),
    }),
    response: listOf(trunkSchema),
  },
  'GET /topology/overlay': {
    summary: 'Get each device’s alarms and each trunk’s load',
    access: 'viewer',
    response: overlaySchema,
  },
  'GET /map-layout': {
    summary: 'Get the saved positions of the map’s nodes',
    access: 'viewer',
    response: layoutSchema,
  },
  'PATCH /map-layout': {
    summary: 'Save the positions of some nodes, for everybody',
    access: 'operator',
    body: layoutSchema,
    response: layoutSchema,
  },
  'POST /topology/trunks': {
    summary: 'Draw a trunk that no device reports',
    access: 'operator',
    body: drawnTrunkSchema,
    response: trunkSchema,
    status: 201,
  },
  'PUT /topology/trunks/{id}': {
    summary: 'Edit a drawn trunk',
    access: 'operator',
    body: drawnTrunkSchema,
    response: trunkSchema,
  },
  'PATCH /topology/trunks/{id}': {
    summary: 'Edit a drawn trunk; what is left out stays as it is',
    access: 'operator',
    body: editOf(drawnTrunkSchema),
    response: trunkSchema,
  },
  'DELETE /topology/trunks/{id}': {
    summary: 'Delete a drawn trunk',
    access: 'operator',
    response: idSchema,
  },
  'POST /topology/trunks/{id}/dismiss': {
    summary: 'Take a trunk that is down off the map, until it comes up again',
    access: 'operator',
    response: idSchema,
  },
} as const satisfies RouteTable;
