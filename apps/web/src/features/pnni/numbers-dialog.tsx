import type { Values } from '@atm-console/mib';
import { SimpleGrid, Text } from '@mantine/core';
import { reviewChange } from '../../components/change/change-dialog';
import { useCloseDialog } from '../../components/ui/dialog';
import { requireEdit } from '../../components/form/edits';
import { FormDialog } from '../../components/form/form-dialog';
import { NumberField } from '../../components/form/number-field';
import { numberProblem, readNumber, textOf } from '../../components/form/numbers';
import { useApiForm } from '../../components/form/use-api-form';
import { formatNumber } from '../../components/ui/format';
import { rowEdit, type RowAddress } from '../../components/network/row-changes';

export interface Setting<Name extends string = string> {
  name: Name;
  label: string;
  range: readonly [least: number, most: number];
  /** The MIB's units in one of the label's: 10 for seconds kept as 100 ms. */
  scale?: number;
}

interface NumbersDialogProps {
  title: string;
  row: RowAddress;
  values: Values;
  /** Those that the row lacks are left out. */
  settings: readonly Setting[];
  /** What the typed values would mean, given in the MIB's units. */
  explain: (values: Record<string, number>) => string;
  /** The label of a further input that fills in all the others. */
  fillAll?: string;
}

const kindOf = (scale = 1) => (scale > 1 ? 'decimal' : 'whole');

function problemOf({ range: [least, most], scale = 1 }: Setting, text: string) {
  const value = readNumber(text, kindOf(scale));
  if (Number.isNaN(value)) return numberProblem(text, kindOf(scale));
  if (value === undefined || value < least || value > most)
    return `Enter ${formatNumber(least)} to ${formatNumber(most)}.`;
  return (
    Math.round(value * scale) / scale !== value && `The switch counts in steps of ${1 / scale}.`
  );
}

/** Edits some numbers of a row, in the units that an operator thinks in. */
export function NumbersDialog({
  title,
  row,
  values,
  explain,
  fillAll,
  ...props
}: NumbersDialogProps) {
  const onApplied = useCloseDialog();
  const settings = props.settings.filter(({ name }) => typeof values[name] === 'number');
  const each = <T,>(value: (setting: Setting) => T) =>
    Object.fromEntries(settings.map((setting) => [setting.name, value(setting)]));
  const inMibUnits = (typed: Record<string, string>) =>
    each(({ name, scale = 1 }) =>
      Math.round((readNumber(typed[name] ?? '', kindOf(scale)) ?? 0) * scale),
    );
  const initial = each(({ name, scale = 1 }) => textOf(Number(values[name]) / scale));

  const { form, ...submission } = useApiForm({
    initialValues: initial,
    fieldOf: (path) => path.replace('values.', ''),
    validate: (typed) =>
      each((setting) => {
        const text = typed[setting.name] ?? '';
        return text !== initial[setting.name] && problemOf(setting, text);
      }),
    submit: (_, edited) =>
      reviewChange({
        ...rowEdit(row, requireEdit(edited(inMibUnits)), title),
        onApplied,
      }),
  });

  return (
    <FormDialog title={title} size="lg" submission={submission} submitLabel="Review">
      {fillAll && (
        <NumberField
          label={fillAll}
          data-autofocus
          onChange={({ currentTarget: { value } }) =>
            value !== '' && form.setValues(each(() => value))
          }
        />
      )}
      <SimpleGrid cols={fillAll ? settings.length : Math.min(settings.length, 2)}>
        {settings.map(({ name, label, scale }, position) => (
          <NumberField
            key={name}
            label={label}
            kind={kindOf(scale)}
            data-autofocus={(!fillAll && position === 0) || undefined}
            {...form.getInputProps(name)}
          />
        ))}
      </SimpleGrid>
      <Text c="dimmed" role="status">
        {!Object.values(inMibUnits(form.values)).some(Number.isNaN) &&
          explain(inMibUnits(form.values))}
      </Text>
    </FormDialog>
  );
}
