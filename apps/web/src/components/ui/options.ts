export interface Option {
  value: string;
  label: string;
}

/** The choices of a select or a filter, from a record of names or of things with a label. */
export function optionsOf(names: Record<string, string | { label: string }>): Option[] {
  return Object.entries(names).map(([value, name]) => ({
    value,
    label: typeof name === 'string' ? name : name.label,
  }));
}
