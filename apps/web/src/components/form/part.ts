import type { UseFormReturnType } from '@mantine/form';

/** An object within a form, for a group of fields that several forms share. */
export interface FormPart<Value> {
  value: Value;
  /** The props that bind an input to one of its fields. */
  input: (name: keyof Value & string) => ReturnType<UseFormReturnType<Value>['getInputProps']>;
  /** Sets these fields, and clears their errors. */
  update: (changes: Partial<Value>) => void;
}

/** `value` is what the form holds at `path`, which is "" for the form itself. */
export function partOf<Values, Value>(
  form: UseFormReturnType<Values>,
  path: string,
  value: Value,
): FormPart<Value> {
  const pathOf = (name: string) => (path ? `${path}.${name}` : name);
  return {
    value,
    input: (name) => form.getInputProps(pathOf(name)),
    update: (changes) => {
      for (const [name, next] of Object.entries(changes)) {
        form.setFieldValue(pathOf(name), next as never);
      }
    },
  };
}

/** Messages by field. A field without one is in order. */
export type Problems = Partial<Record<string, string>>;

/** The problems of a part, under their paths in the form. */
export function problemsAt(path: string, problems: Problems): Problems {
  const found = Object.entries(problems).filter(([, message]) => message);
  return Object.fromEntries(found.map(([name, message]) => [`${path}.${name}`, message]));
}
