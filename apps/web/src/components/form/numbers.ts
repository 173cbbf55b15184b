/** What a `NumberInput` holds: "" while it is blank, and text such as "08" while it is typed. */
export type NumberField = number | string;

export function numberOf(field: NumberField): number | undefined {
  return field === '' ? undefined : Number(field);
}
