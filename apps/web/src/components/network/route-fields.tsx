/** The inputs that IISP and PNNI routes have in common. */
import { formatPrefix, parsePrefix, type Prefix } from '@atm-console/atm';
import { NativeSelect, Text, TextInput, type TextInputProps } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { optionsOf } from '../ui/options';
import { usePorts } from './use-ports';

function PrefixText({ hex, bits }: Prefix) {
  return (
    <>
      <Text span ff="monospace" size="xs">
        {formatPrefix({ hex, bits })}
      </Text>
      {bits === 0 && (
        <Text span inherit c="dimmed">
          {' '}
          every address
        </Text>
      )}
    </>
  );
}

/** A grid's column for a prefix, which MIBs keep in two objects. */
export function prefixColumn<Item>(prefixOf: (item: Item) => Prefix) {
  return {
    header: 'Prefix',
    value: (item: Item) => formatPrefix(prefixOf(item)),
    cell: (item: Item) => <PrefixText {...prefixOf(item)} />,
  };
}

function describePrefix(text: string): string {
  const prefix = parsePrefix(text);
  if ('problem' in prefix)
    return 'Hex digits, then “/” and the length in bits. 0/0 matches every address.';
  const { hex, bits } = prefix;
  if (bits === 0) return 'Matches every address.';
  if (bits % 4 === 0) return `Matches every address that begins with these ${bits} bits.`;
  const last = parseInt(hex.slice(-1), 16) + 2 ** (4 - (bits % 4)) - 1;
  return `Ends inside hex digit ${hex.length}, which may be ${hex.slice(-1)} to ${last.toString(16)}.`;
}

/** Says what a prefix covers while it is typed. */
export function PrefixInput(props: TextInputProps) {
  return (
    <TextInput
      label="Prefix"
      placeholder="47.0091.81/32"
      description={describePrefix(String(props.value ?? ''))}
      styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
      spellCheck={false}
      data-autofocus
      {...props}
    />
  );
}

export function usePortOptions(deviceId: string) {
  return usePorts(deviceId, { atm: true }).map(({ ifIndex, name, alias }) => ({
    value: String(ifIndex),
    label: alias ? `${name} (${alias})` : name,
  }));
}

const ROUTE_TYPES = {
  exterior: 'Exterior: leads to another network',
  internal: 'Internal: leads to a part of this network',
  reject: 'Reject: clears matching calls',
};

type RouteValues = { prefix: string; type: keyof typeof ROUTE_TYPES; ifIndex: string };
export const NEW_ROUTE: RouteValues = { prefix: '', type: 'exterior', ifIndex: '' };

export function routeBodyOf({ prefix, type, ifIndex }: RouteValues) {
  return { prefix, type, ...(type !== 'reject' && ifIndex !== '' && { ifIndex: Number(ifIndex) }) };
}

interface RouteFieldsProps<Values> {
  deviceId: string;
  form: UseFormReturnType<Values>;
}

export function RouteFields<Values extends RouteValues>({
  deviceId,
  form,
}: RouteFieldsProps<Values>) {
  const ports = usePortOptions(deviceId);
  return (
    <>
      <PrefixInput {...form.getInputProps('prefix')} />
      <NativeSelect label="Type" data={optionsOf(ROUTE_TYPES)} {...form.getInputProps('type')} />
      {form.values.type !== 'reject' && (
        <NativeSelect
          label="Port"
          description="Matching calls leave by it."
          data={[{ value: '', label: 'Choose a port' }, ...ports]}
          {...form.getInputProps('ifIndex')}
        />
      )}
    </>
  );
}
