import { z } from 'zod';
import { integerSchema, textSchema } from './common';

export const lanTypeSchema = z.enum(['ethernet', 'token-ring']);
export type LanType = z.infer<typeof lanTypeSchema>;

export const laneFrameSizeSchema = z.literal([1516, 4544, 9234, 18190], {
  error: 'Choose 1516, 4544, 9234 or 18190 bytes.',
});

const elanNameSchema = textSchema(32).refine(
  (name) => new TextEncoder().encode(name).length <= 32,
  {
    error: 'Use at most 32 bytes. A letter with an accent takes two.',
    when: ({ issues }) => issues.length === 0,
  },
);

export const newLaneRuleSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('address'),
    address: textSchema(100).describe('Without a mask, a shorter one is a prefix'),
    mask: textSchema(100).optional(),
  }),
  z.strictObject({ kind: z.literal('mac'), mac: textSchema(40) }),
  z.strictObject({
    kind: z.literal('route-descriptor'),
    segment: integerSchema(0, 4095),
    bridge: integerSchema(0, 15),
  }),
  z.strictObject({ kind: z.literal('frame-size'), frameSize: integerSchema(0, 18190) }),
  z.strictObject({
    kind: z.literal('name'),
    name: elanNameSchema.describe('Empty for clients that ask for no name'),
  }),
]);
export type NewLaneRule = z.infer<typeof newLaneRuleSchema>;

const newServerSchema = z.strictObject({
  deviceId: z.string().min(1, 'Choose a device.'),
  address: textSchema(100),
});

export const newElanSchema = z.strictObject({
  name: elanNameSchema.min(1, 'Enter a name.'),
  lanType: lanTypeSchema,
  frameSize: laneFrameSizeSchema,
  les: newServerSchema,
  bus: newServerSchema,
  lecs: z
    .array(z.strictObject({ deviceId: z.string(), index: integerSchema(0, 2 ** 31 - 1) }))
    .max(16)
    .default([])
    .describe('The configuration servers that are to hand it out'),
  rules: z.array(newLaneRuleSchema).max(100).default([]),
});
export type NewElan = z.infer<typeof newElanSchema>;

export const policiesSchema = z.strictObject({
  policies: z
    .array(
      z.strictObject({
        priority: integerSchema(1, 65_000),
        type: z.string().max(400).describe('Such as byMacAddr, or the OID of a vendor’s own'),
      }),
    )
    .max(64),
});
export type LanePolicies = z.infer<typeof policiesSchema>['policies'];

export const tlvValueSchema = z
  .union([z.number(), textSchema(1000)], { error: 'Enter a value.' })
  .describe('A number for a standard TLV, or the bytes in hex for any');

export const laneActionSchema = z.enum([
  'start',
  'shut-down',
  'enable-log',
  'disable-log',
  'clear-log',
]);
export type LaneAction = z.infer<typeof laneActionSchema>;
