import type { Device } from '@atm-console/contract';
import { enumerationLabel, inSentence, isWritable, lifecycleOf } from '@atm-console/mib';
import { rowLabel, tableLabel } from '@atm-console/mib';
import type { MibObject, MibTable, Row, Value, Values } from '@atm-console/mib';
import { NativeSelect, SimpleGrid, Text, TextInput } from '@mantine/core';
import { reviewChange } from '../change/change-dialog';
import { useCloseDialog } from '../ui/dialog';
import { requireEdit } from '../form/edits';
import { FormDialog } from '../form/form-dialog';
import { useApiForm } from '../form/use-api-form';
import type { Option } from '../ui/options';
import { usePorts } from '../network/use-ports';
import { choicesOf, describeValue, headingOf, parseValue, typedValue } from './objects';
import type { DeviceFacts } from './objects';

interface RowDialogProps {
  device: Device;
  table: MibTable;
  /** Those of the table that this device has. */
  objects: MibObject[];
  facts: DeviceFacts;
  /** The row to edit. Without one, a row is created. */
  row?: Row;
  /** What a row is to an operator, such as "summary address". */
  noun?: string;
  /** Values that a new row gets without being asked for. */
  given?: Values;
}

type Texts = Record<string, string>;

export function RowDialog(props: RowDialogProps) {
  const { device, table, objects, facts, row, noun, given = {} } = props;
  const close = useCloseDialog();
  const ports = usePorts(device.id);
  const lifecycle = lifecycleOf(table);
  // The other values of a status column create and destroy the row, which have actions of their own.
  const serviceStates = ['active', lifecycle?.inactive];
  const isOffered = ({ name }: MibObject) =>
    name !== lifecycle?.column || Boolean(row && lifecycle.inactive);
  const isIndex = ({ name }: MibObject) => table.index.some((part) => part.object.name === name);
  const fields = objects
    .filter(({ name }) => row ?? !(name in given))
    .filter((object) => (isIndex(object) ? !row : isWritable(object) && isOffered(object)));
  const initial: Texts = Object.fromEntries(
    fields.map((object) => [object.name, typedValue(object, row?.values[object.name])]),
  );

  /** Only what was typed is sent: the rest stays as it is, or gets the device's default. */
  function read(texts: Texts) {
    const values: Record<string, Value> = {};
    const errors: Texts = {};
    for (const object of fields) {
      const text = texts[object.name] ?? '';
      if (text === initial[object.name] && !isIndex(object)) continue;
      const parsed = parseValue(object, text);
      if ('value' in parsed) values[object.name] = parsed.value;
      else errors[`values.${object.name}`] = parsed.problem;
    }
    return { values, errors };
  }

  const { form, ...submission } = useApiForm({
    initialValues: { values: initial },
    validate: (typed) => read(typed.values).errors,
    submit: async (typed) => {
      const values = requireEdit(read(typed.values).values);
      await review(
        { id: device.id, table: table.name },
        row,
        row ? values : { ...given, ...values },
        close,
      );
    },
  });

  function optionsFor(object: MibObject): Option[] {
    const current = initial[object.name] ?? '';
    const choices = choicesOf(object, { ports }).filter(
      ({ value }) => object.name !== lifecycle?.column || serviceStates.includes(value),
    );
    if (choices.length === 0 || choices.some(({ value }) => value === current)) return choices;
    return [{ value: current, label: current || placeholderFor(object) }, ...choices];
  }

  function placeholderFor(object: MibObject): string {
    if (row || isIndex(object)) return '';
    const value = String(object.default ?? '');
    if (value === '') return 'Default';
    return `Default: ${object.syntax.enumeration ? enumerationLabel(value) : value}`;
  }

  const which =
    row &&
    rowLabel(table, row.values, (object, value) =>
      describeValue(object, value, { ...facts, ports }),
    );

  return (
    <FormDialog
      title={`${row ? 'Edit' : 'Add'} ${noun ?? inSentence(tableLabel(table.name))}`}
      size={fields.length > 4 ? 'xl' : 'lg'}
      submission={submission}
      submitLabel="Review"
    >
      {which && (
        <Text c="dimmed">
          For {which} on {device.name}
        </Text>
      )}
      <SimpleGrid cols={fields.length > 4 ? 2 : 1}>
        {fields.map((object) => {
          const options = optionsFor(object);
          const input = {
            label: headingOf(table, object),
            labelProps: { title: object.name },
            // Its help speaks of a number, where the choices are names.
            description: object.name === 'ifIndex' ? undefined : object.help,
            withAsterisk: isIndex(object),
            ...form.getInputProps(`values.${object.name}`),
          };
          return options.length > 0 ? (
            <NativeSelect key={object.name} data={options} {...input} />
          ) : (
            <TextInput key={object.name} placeholder={placeholderFor(object)} {...input} />
          );
        })}
      </SimpleGrid>
    </FormDialog>
  );
}

function review(
  params: { id: string; table: string },
  row: Row | undefined,
  values: Values,
  onApplied: () => void,
) {
  const body = { values };
  return row
    ? reviewChange({
        route: 'PATCH /devices/{id}/tables/{table}/rows/{instance}',
        request: { params: { ...params, instance: row.instance }, body },
        onApplied,
      })
    : reviewChange({
        route: 'POST /devices/{id}/tables/{table}/rows',
        request: { params, body },
        onApplied,
      });
}
