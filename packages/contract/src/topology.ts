import { SERVICE_CATEGORIES } from '@atm-console/atm';
import { z } from 'zod';
import type { RouteTable } from './route';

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
});
export type TopologyNode = z.infer<typeof topologyNodeSchema>;

const trunkEndSchema = z.object({
  nodeId: z.string(),
  portId: z.number(),
  deviceId: z.string().nullable(),
  portKey: z.string().nullable().describe('Null unless it is a known port of a managed device'),
  portName: z.string(),
  metrics: z
    .partialRecord(z.enum(SERVICE_CATEGORIES), metricsSchema)
    .describe('For cells that leave by this end'),
});
export type TrunkEnd = z.infer<typeof trunkEndSchema>;

const trunkSchema = z.object({
  id: z.string(),
  from: trunkEndSchema,
  to: trunkEndSchema,
  state: z.enum(['up', 'down', 'unknown']),
  sources: z.array(z.enum(['pnni', 'ilmi', 'drawn'])),
});
export type Trunk = z.infer<typeof trunkSchema>;

const topologySchema = z.object({
  nodes: z.array(topologyNodeSchema),
  links: z.array(trunkSchema),
});
export type Topology = z.infer<typeof topologySchema>;

export const topologyRoutes = {
  'GET /topology': {
    summary: 'Get the network’s nodes and trunks',
    access: 'viewer',
    response: topologySchema,
  },
} as const satisfies RouteTable;
