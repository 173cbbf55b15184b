import type { FieldError } from '@atm-console/contract';
import type { z } from 'zod';
import { fieldProblem, type Problem } from '../problem';

const MAX_ERRORS = 20;
const MAX_KEY_LENGTH = 60;

const TYPE_WORDS: Partial<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a JSON object',
  record: 'a JSON object',
};

/** Parses input, or says in plain words what is wrong with each field. No value is repeated. */
export function parseOrRefuse<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input, { error: plainWords });
  if (result.success) return result.data;
  throw refusalOf(result.error.issues.flatMap((issue) => errorsOf(issue)));
}

export function refusalOf(errors: readonly FieldError[]): Problem {
  return fieldProblem(422, ...errors.slice(0, MAX_ERRORS));
}

export function validatorCompiler({ schema }: { schema: unknown }) {
  return (input: unknown) => {
    try {
      return { value: parseOrRefuse(schema as z.ZodType, input) };
    } catch (error) {
      return { error: error as Error };
    }
  };
}

function errorsOf(issue: z.core.$ZodIssue, parent: PropertyKey[] = []): FieldError[] {
  const path = [...parent, ...issue.path];
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => errorAt([...path, key], 'There is no such field.'));
  }
  const meant = issue.code === 'invalid_union' ? nearestAlternative(issue.errors) : undefined;
  return meant?.flatMap((inner) => errorsOf(inner, path)) ?? [errorAt(path, issue.message)];
}

/** Of the objects that a union takes, the one that the input is clearly closest to. */
function nearestAlternative(alternatives: z.core.$ZodIssue[][]) {
  const [first, second] = alternatives
    .filter((issues) =>
      issues.some(({ path, code }) => path.length || code === 'unrecognized_keys'),
    )
    .toSorted((a, b) => a.length - b.length);
  return first?.length === second?.length ? undefined : first;
}

export function errorAt(path: PropertyKey[], message: string): FieldError {
  return { field: path.map((key) => String(key).slice(0, MAX_KEY_LENGTH)).join('.'), message };
}

/** Used where a schema has no message of its own. */
function plainWords(issue: z.core.$ZodRawIssue): string {
  switch (issue.code) {
    case 'invalid_type': {
      const type = TYPE_WORDS[issue.expected] ?? issue.expected;
      if (!issue.path?.length) return `Send ${type}.`;
      return issue.input === undefined ? 'This is required.' : `This must be ${type}.`;
    }
    case 'too_small':
      return bound(issue.inclusive === false ? 'more than' : 'at least', issue.minimum, issue);
    case 'too_big':
      return bound(issue.inclusive === false ? 'less than' : 'at most', issue.maximum, issue);
    case 'invalid_value':
      return oneOf(issue.values);
    case 'invalid_format':
      return issue.format === 'datetime'
        ? 'Enter a time such as 2030-01-31T12:00:00Z.'
        : `This is not a valid ${issue.format === 'regex' ? 'value' : issue.format}.`;
    case 'invalid_union':
      if (Array.isArray(issue.options)) return oneOf(issue.options);
      return issue.input === undefined ? 'This is required.' : 'This is not a valid value.';
    case 'invalid_key':
      return 'There is no such field.';
    default:
      return 'This is not a valid value.';
  }
}

function oneOf(values: readonly unknown[]): string {
  return `Choose one of: ${values.map(String).join(', ')}.`;
}

function bound(relation: string, limit: number | bigint, { origin }: { origin: string }): string {
  const plural = limit === 1 ? '' : 's';
  if (origin === 'string') return `Use ${relation} ${limit} character${plural}.`;
  if (origin === 'array') return `Give ${relation} ${limit} item${plural}.`;
  return `This must be ${relation} ${limit}.`;
}
