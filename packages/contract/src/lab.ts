import { z } from 'zod';
import { listOf } from './common';
import type { RouteTable } from './route';

const scenarioSchema = z.object({
  id: z.string(),
  kind: z.enum([
    'noise',
    'cut-loop',
    'port-failure',
    'trunk-cut',
    'silence',
    'reboot',
    'lost-configuration',
    'replacement',
    'outside-edit',
  ]),
  title: z.string(),
  description: z.string(),
  deviceName: z.string(),
  ifIndex: z.number().optional(),
  active: z.boolean().describe('A reboot ends by itself; any other fault lasts until it is mended'),
});
export type LabScenario = z.infer<typeof scenarioSchema>;

/** Only the demo serves the routes under /lab/scenarios. */
export const labRoutes = {
  'GET /lab': {
    summary: 'Say whether this is the demo, with its simulated network',
    access: 'viewer',
    response: z.object({ present: z.boolean() }),
  },
  'GET /lab/scenarios': {
    summary: 'List the faults that the simulated network can have',
    access: 'viewer',
    response: listOf(scenarioSchema),
  },
  'POST /lab/scenarios/{id}/trigger': {
    summary: 'Cause a fault in the simulated network',
    access: 'operator',
    response: scenarioSchema,
  },
  'POST /lab/scenarios/{id}/mend': {
    summary: 'End a fault in the simulated network',
    access: 'operator',
    response: scenarioSchema,
  },
} as const satisfies RouteTable;
