import type { Values } from '@atm-console/mib';
import { NumberInput, SimpleGrid, Text } from '@mantine/core';
import { reviewChange } from '../../components/change/change-dialog';
import { useCloseDialog } from '../../components/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import type { NumberField } from '../../components/form/numbers';
import { useApiForm } from '../../components/form/use-api-form';
import { formatNumber } from '../../components/format';
import { rowEdit, type RowAddress } from '../../components/row-changes';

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
  const inMibUnits = (typed: Record<string, NumberField>) =>
    each(({ name, scale = 1 }) => Math.round(Number(typed[name]) * scale));

  const { form, ...submission } = useApiForm({
    initialValues: each(({ name, scale = 1 }): NumberField => Number(values[name]) / scale),
    fieldOf: (path) => path.replace('values.', ''),
    validate: (typed) =>
      each(({ name, range: [least, most] }) => {
        const isWithin =
          typed[name] !== '' && Number(typed[name]) >= least && Number(typed[name]) <= most;
        const isAsBefore = inMibUnits(typed)[name] === values[name] && typed[name] !== '';
        return isWithin || isAsBefore
          ? null
          : `Enter ${formatNumber(least)} to ${formatNumber(most)}.`;
      }),
    async submit(typed) {
      const altered = Object.entries(inMibUnits(typed)).filter(
        ([name, value]) => value !== values[name],
      );
      if (altered.length === 0) throw new Error('Nothing has been changed.');
      await reviewChange({ ...rowEdit(row, Object.fromEntries(altered), title), onApplied });
    },
  });

  return (
    <FormDialog title={title} size="lg" submission={submission} submitLabel="Review">
      {fillAll && (
        <NumberInput
          label={fillAll}
          allowDecimal={false}
          data-autofocus
          onChange={(value) => value !== '' && form.setValues(each(() => value))}
        />
      )}
      <SimpleGrid cols={fillAll ? settings.length : Math.min(settings.length, 2)}>
        {settings.map(({ name, label, scale }, position) => (
          <NumberInput
            key={name}
            label={label}
            decimalScale={scale ? 1 : 0}
            data-autofocus={(!fillAll && position === 0) || undefined}
            {...form.getInputProps(name)}
          />
        ))}
      </SimpleGrid>
      <Text c="dimmed" role="status">
        {explain(inMibUnits(form.values))}
      </Text>
    </FormDialog>
  );
}
