/** A form for some columns of one row, grouped and worded for the job. */
import type { Value, Values } from '@atm-console/mib';
import { Checkbox, Fieldset, Group, NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Action } from '../ui/action-menu';
import { reviewChange } from '../change/change-dialog';
import { openDialog, useCloseDialog } from '../ui/dialog';
import { requireEdit } from '../form/edits';
import { FormDialog } from '../form/form-dialog';
import { NumberField } from '../form/number-field';
import { readNumber, requiredNumberProblem } from '../form/numbers';
import { useApiForm } from '../form/use-api-form';
import { optionsOf } from '../ui/options';
import { rowEdit, type RowAddress } from '../network/row-changes';
import { Notice } from '../ui/status';

/** How a column's value is written in a text field, and read from it. */
export interface Spelling {
  write(value: string): string;
  read(text: string): { value: Value } | { problem: string };
}

export type Setting = {
  label: string;
  description?: string;
  /** What changing it may do to traffic. It is shown with the plan. */
  caution?: string;
} & (
  | { choices: Record<string, string> }
  | { on: string; off: string }
  | { range: readonly [number, number] }
  /** The labels of a BITS column's first octet, from bit 0 on. */
  | { bits: readonly string[] }
  | { spelling: Spelling }
);

export interface SettingsGroup {
  legend: string;
  note?: ReactNode;
  /** By column. One that the row lacks is left out. */
  settings: Record<string, Setting>;
}

export const PLAIN_TEXT: Spelling = { write: (value) => value, read: (value) => ({ value }) };

interface SettingsDialogProps {
  title: string;
  address: RowAddress;
  values: Values;
  groups: readonly SettingsGroup[];
  /** What the columns' names begin with, where `values` and `groups` leave it off. */
  prefix?: string;
}

function read(setting: Setting, text: string): ReturnType<Spelling['read']> {
  if ('spelling' in setting) return setting.spelling.read(text);
  if (!('range' in setting)) return { value: text };
  const problem = requiredNumberProblem(text, ...setting.range);
  return problem ? { problem } : { value: readNumber(text) ?? 0 };
}

/** The entry of a row's menu that opens this form. */
export function settingsAction(props: SettingsDialogProps): Action {
  return {
    label: 'Edit',
    icon: IconPencil,
    onClick: () => openDialog(<SettingsDialog {...props} />),
  };
}

export function SettingsDialog({
  title,
  address,
  values,
  groups,
  prefix = '',
}: SettingsDialogProps) {
  const close = useCloseDialog();
  const heldIn = ({ settings }: SettingsGroup) =>
    Object.entries(settings).filter(([name]) => name in values);
  const held = groups.flatMap(heldIn);
  const initial = Object.fromEntries(
    held.map(([name, setting]) => {
      const value = String(values[name]);
      return [name, 'spelling' in setting ? setting.spelling.write(value) : value];
    }),
  );
  const editsIn = (texts: Record<string, string>) =>
    held
      .filter(([name]) => texts[name] !== initial[name])
      .map(([name, setting]) => ({ name, setting, ...read(setting, texts[name] ?? '') }));

  const { form, ...submission } = useApiForm({
    initialValues: initial,
    fieldOf: (path) => path.replace(`values.${prefix}`, ''),
    validate: (texts) =>
      Object.fromEntries(
        editsIn(texts).map((edit) => [edit.name, 'problem' in edit && edit.problem]),
      ),
    async submit(texts) {
      const edits = editsIn(texts).filter((edit) => 'value' in edit);
      const changed = Object.fromEntries(edits.map(({ name, value }) => [prefix + name, value]));
      const cautions = new Set(edits.flatMap(({ setting }) => setting.caution ?? []));
      await reviewChange({
        ...rowEdit(address, requireEdit(changed), title),
        onApplied: close,
        children: Array.from(cautions, (caution) => (
          <Notice key={caution} tone="warning">
            {caution}
          </Notice>
        )),
      });
    },
  });

  return (
    <FormDialog title={title} size="xl" submission={submission} submitLabel="Review">
      {groups
        .filter((group) => heldIn(group).length > 0)
        .map((group) => (
          <Fieldset key={group.legend} legend={group.legend}>
            {group.note}
            <SimpleGrid cols={2} verticalSpacing="xs">
              {heldIn(group).map(([name, setting]) => (
                <SettingInput
                  key={name}
                  setting={setting}
                  data-path={name}
                  value={form.values[name] ?? ''}
                  error={form.errors[name]}
                  onChange={(text) => form.setFieldValue(name, text)}
                />
              ))}
            </SimpleGrid>
          </Fieldset>
        ))}
    </FormDialog>
  );
}

interface SettingInputProps {
  setting: Setting;
  value: string;
  error: ReactNode;
  /** By which the form finds the input, to move to its error. */
  'data-path': string;
  onChange: (text: string) => void;
}

function SettingInput({ setting, value, onChange, ...rest }: SettingInputProps) {
  const shared = { ...rest, label: setting.label, description: setting.description };
  if ('on' in setting) {
    return (
      <Checkbox
        {...shared}
        checked={value === setting.on}
        onChange={(event) => onChange(event.currentTarget.checked ? setting.on : setting.off)}
      />
    );
  }
  if ('bits' in setting)
    return <BitsInput {...shared} labels={setting.bits} hex={value} onChange={onChange} />;

  const input = {
    ...shared,
    value,
    onChange: (event: { currentTarget: { value: string } }) => onChange(event.currentTarget.value),
  };
  if ('range' in setting) return <NumberField {...input} />;
  if (!('choices' in setting)) return <TextInput autoComplete="off" {...input} />;
  // A value outside the choices stays on offer while the row has it.
  const choices =
    value in setting.choices ? setting.choices : { [value]: value, ...setting.choices };
  return <NativeSelect data={optionsOf(choices)} {...input} />;
}

/** RFC 3417, section 8: bit 0 is the highest of the first octet. */
const maskOf = (bit: number) => 0x80 >> bit;

/** The labels of the bits that are set. */
export function bitsIn(hex: string, labels: readonly string[]): string[] {
  return labels.filter((_, bit) => parseInt(hex.slice(0, 2), 16) & maskOf(bit));
}

interface BitsInputProps extends Pick<SettingInputProps, 'onChange'> {
  label: string;
  labels: readonly string[];
  hex: string;
}

function BitsInput({ label, labels, hex, onChange }: BitsInputProps) {
  const octetOf = (ticked: string[]) =>
    ticked.reduce((octet, one) => octet | maskOf(labels.indexOf(one)), 0);
  return (
    <Checkbox.Group
      label={label}
      style={{ gridColumn: '1 / -1' }}
      value={bitsIn(hex, labels)}
      onChange={(ticked) => onChange(octetOf(ticked).toString(16).padStart(2, '0') + hex.slice(2))}
    >
      <Group mt={6} gap="xs" style={{ columnGap: 20 }}>
        {labels.map((one) => (
          <Checkbox key={one} value={one} label={one} />
        ))}
      </Group>
    </Checkbox.Group>
  );
}
