import { checkReverseTraffic, checkTraffic, SERVICE_CATEGORIES } from '@atm-console/atm';
import { z } from 'zod';
import {
  editOf,
  idSchema,
  integerSchema,
  listOf,
  nameSchema,
  pageQuerySchema,
  textSchema,
} from './common';
import type { RouteTable } from './route';

export const categorySchema = z.enum(SERVICE_CATEGORIES);
const parameter = integerSchema(0, 2 ** 31 - 1).optional();

const trafficFields = {
  category: categorySchema,
  pcr: parameter.describe('Peak cell rate, cells/s'),
  scr: parameter.describe('Sustainable cell rate, cells/s'),
  mbs: parameter.describe('Maximum burst size, cells'),
  mcr: parameter.describe('Minimum cell rate, cells/s'),
  cdvt: parameter.describe('Cell delay variation tolerance, tenths of a microsecond'),
};

const checkedBy = (check: typeof checkTraffic) =>
  z.strictObject(trafficFields).superRefine((traffic, context) => {
    for (const [field, message] of Object.entries(check(traffic))) {
      context.addIssue({ code: 'custom', path: [field], message });
    }
  });

export const trafficSchema = checkedBy(checkTraffic);

/** A PCR of 0 asks for no backward cells. */
export const reverseTrafficSchema = checkedBy(checkReverseTraffic);

/** What a device holds is shown even if it breaks the rules that a request must keep. */
export const observedTrafficSchema = z
  .object({ pcr: z.number(), scr: z.number(), mbs: z.number(), mcr: z.number(), cdvt: z.number() })
  .partial()
  .extend({ category: categorySchema })
  .meta({ id: 'Traffic' });

const templateBodySchema = z.strictObject({
  name: nameSchema,
  description: textSchema(500).default(''),
  traffic: trafficSchema,
  reverseTraffic: reverseTrafficSchema
    .nullable()
    .default(null)
    .describe('Null for the same both ways'),
});

const templateSchema = z.object({
  id: z.string(),
  name: z.string(),
  description: z.string(),
  traffic: observedTrafficSchema,
  reverseTraffic: observedTrafficSchema.nullable(),
});
export type TrafficTemplate = z.infer<typeof templateSchema>;

export const trafficRoutes = {
  'GET /traffic-templates': {
    summary: 'List traffic templates',
    access: 'viewer',
    query: pageQuerySchema,
    response: listOf(templateSchema),
  },
  'POST /traffic-templates': {
    summary: 'Add a traffic template',
    access: 'operator',
    body: templateBodySchema,
    response: templateSchema,
    status: 201,
  },
  'PUT /traffic-templates/{id}': {
    summary: 'Replace a traffic template; connections made from it stay as they are',
    access: 'operator',
    body: templateBodySchema,
    response: templateSchema,
  },
  'PATCH /traffic-templates/{id}': {
    summary: 'Edit a traffic template; what is left out stays as it is',
    access: 'operator',
    body: editOf(templateBodySchema),
    response: templateSchema,
  },
  'DELETE /traffic-templates/{id}': {
    summary: 'Remove a traffic template',
    access: 'operator',
    response: idSchema,
  },
} as const satisfies RouteTable;
