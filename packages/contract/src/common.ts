import { z } from 'zod';

export const MAX_PAGE_SIZE = 1000;

/** An ISO 8601 time in UTC. */
export const timeSchema = z.string().meta({ format: 'date-time' });

/** A time that a caller gives, in any zone. */
export const instantSchema = z.iso.datetime({ offset: true, error: 'Enter a date and a time.' });

/** Text that a person types. PostgreSQL cannot store a NUL, so neither store takes one. */
export function textSchema(maxLength: number) {
  return z
    .string()
    .trim()
    .max(maxLength, `Use at most ${maxLength} characters.`)
    .refine((text) => !text.includes('\0'), 'Remove the NUL character.');
}

export const nameSchema = textSchema(100).min(1, 'Enter a name.');

export function integerSchema(min: number, max: number) {
  const error = `Enter a whole number from ${min} to ${max}.`;
  return z.number({ error }).int({ error, abort: true }).min(min, error).max(max, error);
}

export const pageQuerySchema = z.object({
  limit: z.coerce.number().int().min(1).max(MAX_PAGE_SIZE).default(100),
  offset: z.coerce.number().int().min(0).default(0),
  q: textSchema(200).optional().describe('Words that must all occur, in any case'),
});

/** The query of a list that can be sorted by these keys, or in reverse by `-key`. */
export function listQuery<const Key extends string>(...keys: Key[]) {
  const orders = keys.flatMap((key) => [key, `-${key}` as const]);
  return pageQuerySchema.extend({ sort: z.enum(orders).optional() });
}

export function listOf<Item extends z.ZodType>(item: Item) {
  return z.object({ items: z.array(item), total: z.number() });
}

export const freshnessSchema = z.object({
  polledAt: timeSchema.nullable().describe('When the data was last read whole'),
  complete: z.boolean().describe('False if the last attempt to read it did not finish'),
  stale: z.boolean().describe('True if it is incomplete, or its next poll is long overdue'),
  problem: z.string().nullable(),
});
export type Freshness = z.infer<typeof freshnessSchema>;

/** A list of things read from one device, which says how far it can be trusted. */
export function polledListOf<Item extends z.ZodType>(item: Item) {
  return listOf(item).extend(freshnessSchema.shape);
}

type Edit<Shape extends z.ZodRawShape> = {
  [Name in keyof Shape]: z.ZodOptional<
    Shape[Name] extends z.ZodDefault<infer Inner> ? Inner : Shape[Name]
  >;
};

/** Any of an object's fields. Unlike `partial`, it gives none that is left out its default. */
export function editOf<Shape extends z.ZodRawShape>({ shape }: { shape: Shape }) {
  const fields = Object.entries(shape).map(([name, field]) => [
    name,
    z.optional(field instanceof z.ZodDefault ? field.unwrap() : field),
  ]);
  return z.strictObject(Object.fromEntries(fields) as Edit<Shape>);
}

export const idSchema = z.object({ id: z.string() });

const fieldErrorSchema = z.object({
  field: z.string().describe('A dotted path into the request, such as "from.vci"'),
  message: z.string(),
  confirmWith: z.string().optional().describe('A flag of the request that overrides this error'),
});
export type FieldError = z.infer<typeof fieldErrorSchema>;

/** RFC 9457. */
export const problemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.number(),
    detail: z.string(),
    errors: z.array(fieldErrorSchema).optional(),
    changeId: z.string().optional().describe('The change that failed, if one was started'),
    changeState: z.string().optional(),
  })
  .meta({ id: 'Problem' });
export type ProblemBody = z.infer<typeof problemSchema>;

export const encodingSchema = textSchema(40)
  .refine(isEncoding, 'There is no such encoding.')
  .optional()
  .describe('Such as windows-1250; detected if left out');

function isEncoding(label: string): boolean {
  try {
    return Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}
