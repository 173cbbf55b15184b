import { z } from 'zod';
import { severitySchema } from './alarms';
import {
  idSchema,
  integerSchema,
  listOf,
  nameSchema,
  pageQuerySchema,
  textSchema,
  timeSchema,
} from './common';
import type { RouteTable } from './route';

/** Looser than most checks: a closed network has addresses such as noc@mailhub. */
const addressSchema = textSchema(254).regex(
  z.regexes.html5Email,
  'Enter an address such as noc@example.net.',
);

const webhookSchema = z.strictObject({
  kind: z.literal('webhook'),
  url: textSchema(2000)
    .refine(
      (url) => /^https?:\/\//i.test(url) && URL.canParse(url),
      'Enter a URL that starts with http:// or https://.',
    )
    .refine((url) => !/^\w+:\/\/[^/?#]*@/.test(url), 'Leave the user and password out of the URL.')
    .describe(
      'Answers have “…” for all that follows the host. Sent back like that, it keeps the stored URL',
    ),
});

const emailSchema = z.strictObject({
  kind: z.literal('email'),
  host: textSchema(253).regex(/^[\w.:-]+$/, 'Enter a host name or an IP address.'),
  port: integerSchema(1, 65_535),
  security: z.enum(['none', 'starttls', 'tls']),
  username: textSchema(200).optional(),
  from: addressSchema,
  to: z.array(addressSchema).min(1, 'Enter an address.').max(50, 'Enter at most 50 addresses.'),
});

const targetSchema = z.discriminatedUnion('kind', [webhookSchema, emailSchema]);
export type ChannelTarget = z.infer<typeof targetSchema>;

const destinationFields = {
  target: targetSchema,
  secret: z
    .string()
    .min(1)
    .max(500)
    .nullish()
    .describe(
      'The SMTP password, or the key that signs a webhook. Left out keeps it; null clears it',
    ),
};

const channelFields = {
  name: nameSchema,
  enabled: z.boolean().default(true),
  minSeverity: severitySchema.default('warning').describe('The least that is sent'),
  deviceIds: z.array(textSchema(100)).max(1000).default([]).describe('Empty for every device'),
};

const channelBodySchema = z.strictObject({ ...channelFields, ...destinationFields });
export type ChannelBody = z.infer<typeof channelBodySchema>;

const channelEditSchema = z
  .strictObject({
    name: nameSchema,
    enabled: channelFields.enabled.unwrap(),
    minSeverity: severitySchema,
    deviceIds: channelFields.deviceIds.unwrap(),
    target: z
      .discriminatedUnion('kind', [
        webhookSchema.partial().required({ kind: true }),
        emailSchema.partial().required({ kind: true }),
      ])
      .describe('Its kind, which cannot change, and the fields that do'),
    secret: destinationFields.secret,
  })
  .partial();
export type ChannelEdit = z.infer<typeof channelEditSchema>;

const deliveryStateSchema = z.enum(['pending', 'sent', 'failed']);

const deliverySchema = z
  .object({
    id: z.string(),
    channelId: z.string(),
    channelName: z.string(),
    subject: z.string(),
    events: z.number().describe('How many raises, changes and clears it tells of'),
    state: deliveryStateSchema,
    createdAt: timeSchema.describe('The time of its first event'),
    attempts: z.number(),
    lastAttemptAt: timeSchema.nullable(),
    nextAttemptAt: timeSchema.nullable(),
    problem: z.string().nullable().describe('What went wrong in the last attempt'),
  })
  .meta({ id: 'Delivery' });
export type Delivery = z.infer<typeof deliverySchema>;

const channelSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    enabled: z.boolean(),
    minSeverity: severitySchema,
    deviceIds: z.array(z.string()),
    target: targetSchema,
    hasSecret: z.boolean(),
    waiting: z.number().describe('Events that are not yet in a message'),
    lastDelivery: deliverySchema.nullable(),
  })
  .meta({ id: 'Channel' });
export type Channel = z.infer<typeof channelSchema>;

export const notificationRoutes = {
  'GET /notifications/channels': {
    summary: 'List the webhooks and mailboxes that are told of alarms',
    access: 'administrator',
    query: pageQuerySchema,
    response: listOf(channelSchema),
  },
  'POST /notifications/channels': {
    summary: 'Add a channel',
    access: 'administrator',
    body: channelBodySchema,
    response: channelSchema,
    status: 201,
  },
  'PUT /notifications/channels/{id}': {
    summary: 'Replace a channel; a message that waits for it is tried again at once',
    access: 'administrator',
    body: channelBodySchema,
    response: channelSchema,
  },
  'PATCH /notifications/channels/{id}': {
    summary: 'Change some fields of a channel; a message that waits for it is tried again at once',
    access: 'administrator',
    body: channelEditSchema,
    response: channelSchema,
  },
  'DELETE /notifications/channels/{id}': {
    summary: 'Remove a channel, with its messages',
    access: 'administrator',
    response: idSchema,
  },
  'POST /notifications/test': {
    summary: 'Send a test message now. The answer is 502 if it is not taken',
    access: 'administrator',
    body: z.strictObject({
      ...destinationFields,
      channelId: textSchema(100).optional().describe('Whose stored secret and URL to use'),
    }),
    response: z.object({
      problem: z.string().nullable().describe('If only some recipients got it'),
    }),
    worker: true,
  },
  'GET /notifications/deliveries': {
    summary: 'List messages and what became of them, newest first',
    access: 'administrator',
    query: pageQuerySchema.extend({
      channelId: textSchema(100).optional(),
      state: deliveryStateSchema.optional(),
    }),
    response: listOf(deliverySchema),
  },
} as const satisfies RouteTable;
