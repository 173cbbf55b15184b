import { HEADER_LIMITS, parseAtmAddress } from '@atm-console/atm';
import { z } from 'zod';
import { integerSchema, textSchema } from './common';
import { levelSchema } from './inventory';
import { reverseTrafficSchema, trafficSchema } from './traffic';

const MAX_LEAVES = 100;
const MAX_TRUNKS = 32;

export const vpiSchema = integerSchema(0, HEADER_LIMITS.maxVpi);
export const vciSchema = integerSchema(0, HEADER_LIMITS.maxVci);

const atmAddressSchema = z.string().transform((text, context) => {
  const parsed = parseAtmAddress(text);
  if ('hex' in parsed) return parsed.hex;
  context.addIssue({ code: 'custom', message: parsed.problem });
  return z.NEVER;
});

const endSchema = z.strictObject({
  deviceId: z.string('Choose a device.'),
  ifIndex: integerSchema(1, 2 ** 31 - 1).optional(),
  slot: integerSchema(0, 255)
    .optional()
    .describe('With port, in place of ifIndex on a Xylan switch'),
  port: integerSchema(0, 255).optional(),
  vpi: vpiSchema,
  vci: vciSchema.optional(),
});
export type EndRequest = z.infer<typeof endSchema>;

/** A soft PVC's far end may be an address instead of a port, and may leave out its VPI/VCI. */
const farEndSchema = endSchema.partial().extend({ atmAddress: atmAddressSchema.optional() });
export type FarEndRequest = z.infer<typeof farEndSchema>;

const retrySchema = z
  .strictObject({
    interval: integerSchema(0, 3600).describe('Seconds between attempts; 0 for no retries'),
    limit: integerSchema(0, 65_535).describe('Attempts before giving up; 0 for no limit'),
    threshold: integerSchema(0, 65_535).describe('Failures before the switch counts one'),
  })
  .partial();
export type Retry = z.infer<typeof retrySchema>;

export const AAL_TYPES = ['aal5', 'aal1', 'aal2', 'aal34', 'other'] as const;
export const ENCAPSULATIONS = [
  'llcEncapsulation',
  'vcMultiplexRoutedProtocol',
  'vcMultiplexBridgedProtocol8023',
  'vcMultiplexBridgedProtocol8025',
  'vcMultiplexBridgedProtocol8026',
  'vcMultiplexLANemulation8023',
  'vcMultiplexLANemulation8025',
  'multiprotocolFrameRelaySscs',
  'other',
] as const;

const aalSchema = z
  .strictObject({
    type: z.enum(AAL_TYPES),
    encapsulation: z.enum(ENCAPSULATIONS).optional(),
    sduSize: integerSchema(1, 65_535).optional().describe('The largest AAL5 frame, in octets'),
  })
  .refine((aal) => aal.type === 'aal5' || (!aal.encapsulation && !aal.sduSize), {
    path: ['type'],
    message: 'Only AAL5 has an encapsulation and a frame size.',
  });

export const connectionKindSchema = z.enum(['pvc', 'soft-pvc', 'cross-connect', 'terminated']);
export type ConnectionKind = z.infer<typeof connectionKindSchema>;

const labels = z
  .object({ name: textSchema(100), customer: textSchema(100), notes: textSchema(4000) })
  .partial();

const allowReservedVci = z.boolean().optional().describe('Confirms a VCI below 32');

const reverseTraffic = reverseTrafficSchema
  .optional()
  .describe('If left out, the same as "traffic", or none if multipoint. A PCR of 0 means none');

const pathSchema = z
  .array(textSchema(200))
  .min(1, 'Name at least one trunk.')
  .max(MAX_TRUNKS, `A path has at most ${MAX_TRUNKS} trunks.`)
  .describe('The ids of a PVC’s trunks, in order from its first end');

export const newConnectionSchema = z.strictObject({
  kind: connectionKindSchema,
  level: levelSchema,
  ...labels.shape,
  from: endSchema,
  to: farEndSchema.optional().describe('Left out for a terminated link'),
  leaves: z
    .array(farEndSchema.extend({ enabled: z.boolean().optional().describe('For this leaf alone') }))
    .min(1)
    .max(MAX_LEAVES)
    .optional()
    .describe('In place of "to": makes it point-to-multipoint, with "from" as the root'),
  path: pathSchema.optional(),
  trunkIdentifiers: z
    .array(endSchema.pick({ vpi: true, vci: true }))
    .max(MAX_TRUNKS)
    .optional()
    .describe('For each trunk of "path". In place of one that is taken, a free one is chosen'),
  enabled: z
    .boolean()
    .optional()
    .describe('False makes it taken down, without ever carrying cells'),
  traffic: trafficSchema,
  reverseTraffic,
  retry: retrySchema.optional(),
  aal: aalSchema.optional(),
  allowReservedVci,
});
export type NewConnection = z.infer<typeof newConnectionSchema>;

export const connectionEditSchema = z.strictObject({
  ...labels.shape,
  traffic: trafficSchema.optional(),
  reverseTraffic,
  to: farEndSchema.optional().describe('A new target for a point-to-point soft PVC'),
  retry: retrySchema.optional(),
  aal: aalSchema.optional(),
  allowReservedVci,
});
export type ConnectionEdit = z.infer<typeof connectionEditSchema>;

export const newLeafSchema = z.strictObject({ to: farEndSchema, allowReservedVci });
export type NewLeaf = z.infer<typeof newLeafSchema>;

export const rerouteSchema = z
  .strictObject({
    avoid: z
      .strictObject({ trunkId: textSchema(200), nodeId: textSchema(200) })
      .partial()
      .optional()
      .describe('The console takes the best path that keeps off this trunk or switch'),
    path: pathSchema.optional(),
  })
  .refine(({ avoid, path }) => Boolean(avoid?.trunkId ?? avoid?.nodeId) !== Boolean(path), {
    path: ['path'],
    message: 'Give either a path, or a trunk or switch to avoid.',
  });
export type Reroute = z.infer<typeof rerouteSchema>;
