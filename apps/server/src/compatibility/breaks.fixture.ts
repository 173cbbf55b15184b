/** Finds what would break a program that was written against an earlier OpenAPI document. */

const UPPER_BOUNDS = ['maximum', 'maxLength', 'maxItems'];
const LOWER_BOUNDS = ['minimum', 'minLength', 'minItems'];

export function breaksBetween(old, now): string[] {
  const resolve = (document, schema) =>
    schema?.$ref ? document.components.schemas[schema.$ref.split('/').at(-1)] : (schema ?? {});

  /** A schema as the plain alternatives that it allows. */
  function variantsOf(document, given) {
    const schema = resolve(document, given);
    const options = schema.anyOf ?? schema.oneOf;
    if (options) return options.flatMap((option) => variantsOf(document, option));
    const values = 'const' in schema ? [schema.const] : schema.enum;
    const types = [schema.type, ...(schema.nullable ? ['null'] : [])].flat();
    return types.map((type) => ({ ...schema, type, enum: values }));
  }

  /** What was sent must still be taken, and what is answered must still be as it was described. */
  function compare(before, after, way: 'sent' | 'answered', at: string, depth = 0): string[] {
    if (depth > 12) return [];
    const [olds, nows] = [variantsOf(old, before), variantsOf(now, after)];
    return (way === 'sent' ? olds : nows).flatMap((one) => {
      const attempts = (way === 'sent' ? nows : olds).map((other) =>
        way === 'sent'
          ? comparePlain(one, other, way, at, depth)
          : comparePlain(other, one, way, at, depth),
      );
      return attempts.sort((a, b) => a.length - b.length)[0];
    });
  }

  function comparePlain(before, after, way, at, depth): string[] {
    const [narrow, wide] = way === 'sent' ? [before, after] : [after, before];
    const isWider = !wide.type || (narrow.type === 'integer' && wide.type === 'number');
    if (narrow.type !== wide.type && !isWider)
      return [`${at} was ${before.type}, and is ${after.type}`, at];

    const breaks = [];
    const required = (schema) => schema.required ?? [];
    for (const name of required(wide).filter((one) => !required(narrow).includes(one))) {
      breaks.push(`${at}.${name} ${way === 'sent' ? 'has become required' : 'may now be missing'}`);
    }
    // An answer may gain values, as it may gain fields.
    const lost = (before.enum ?? []).filter((value) => after.enum && !after.enum.includes(value));
    if (lost.length > 0) breaks.push(`${at} has lost ${lost.join(', ')}`);
    const isTighter =
      (after.enum && !before.enum) ||
      UPPER_BOUNDS.some((bound) => after[bound] < (before[bound] ?? Infinity)) ||
      LOWER_BOUNDS.some((bound) => after[bound] > (before[bound] ?? -Infinity));
    if (way === 'sent' && isTighter) breaks.push(`${at} takes less than it did`);

    for (const [name, schema] of Object.entries(before.properties ?? {})) {
      const kept = after.properties?.[name];
      breaks.push(
        ...(kept
          ? compare(schema, kept, way, `${at}.${name}`, depth + 1)
          : [`${at}.${name} is gone`]),
      );
    }
    if (before.items) breaks.push(...compare(before.items, after.items, way, `${at}[]`, depth + 1));
    return breaks;
  }

  const contentOf = (part) => Object.values(part?.content ?? {})[0]?.schema;
  const parametersOf = ({ parameters = [] }) => ({
    type: 'object',
    required: parameters.filter(({ required }) => required).map(({ name }) => name),
    properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
  });

  function compareOperation(before, after, at): string[] {
    if (!after) return [`${at} is gone`];
    return [
      ...(before.description === after.description ? [] : [`${at} needs another role`]),
      ...compare(parametersOf(before), parametersOf(after), 'sent', `${at} parameters`),
      ...compare(contentOf(before.requestBody), contentOf(after.requestBody), 'sent', `${at} body`),
      ...Object.entries(before.responses).flatMap(([status, response]) =>
        after.responses[status]
          ? compare(
              contentOf(response),
              contentOf(after.responses[status]),
              'answered',
              `${at} ${status}`,
            )
          : [`${at} ${status} is gone`],
      ),
    ];
  }

  return Object.entries(old.paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, operation]) =>
      compareOperation(operation, now.paths[path]?.[method], `${method.toUpperCase()} ${path}`),
    ),
  );
}
