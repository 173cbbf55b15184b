import type { NewLaneRule } from '@atm-console/contract';
import { formatAtmAddress, formatMac } from '@atm-console/atm';
import { Group, NativeSelect, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { NumberField } from '../../components/form/number-field';
import { readNumber } from '../../components/form/numbers';
import { optionsOf } from '../../components/ui/options';
import { FRAME_SIZES, RULE_KINDS } from './words';

/** Every kind's fields, so that what was typed outlasts a change of kind. */
export interface RuleValues {
  kind: NewLaneRule['kind'];
  address: string;
  mask: string;
  mac: string;
  segment: string;
  bridge: string;
  frameSize: string;
  name: string;
}

export function ruleValuesOf(rule: NewLaneRule): RuleValues {
  const blank = { address: '', mask: '', mac: '', segment: '', bridge: '', name: '' };
  const values = {
    ...blank,
    ...rule,
    frameSize: String('frameSize' in rule ? rule.frameSize : 1516),
  };
  return {
    ...values,
    address: formatAtmAddress(values.address),
    mask: /[^f]/.test(values.mask) ? formatAtmAddress(values.mask) : '',
    mac: formatMac(values.mac),
    segment: String(values.segment),
    bridge: String(values.bridge),
  };
}

export function ruleOf({ kind, ...values }: RuleValues): NewLaneRule {
  const number = (text: string) => readNumber(text) ?? NaN;
  switch (kind) {
    case 'address':
      return { kind, address: values.address, mask: values.mask || undefined };
    case 'mac':
      return { kind, mac: values.mac };
    case 'route-descriptor':
      return { kind, segment: number(values.segment), bridge: number(values.bridge) };
    case 'frame-size':
      return { kind, frameSize: Number(values.frameSize) };
    case 'name':
      return { kind, name: values.name };
  }
}

interface RuleFieldsProps {
  kind: RuleValues['kind'];
  /** The form's `getInputProps` for one of the rule's fields. */
  input: (field: keyof RuleValues) => ReturnType<UseFormReturnType<RuleValues>['getInputProps']>;
}

export function RuleFields({ kind, input }: RuleFieldsProps) {
  return (
    <Group align="flex-start" gap="xs" flex={1}>
      <NativeSelect label="Match by" w={170} data={optionsOf(RULE_KINDS)} {...input('kind')} />
      {kind === 'mac' && <TextInput label="MAC address" flex={1} {...input('mac')} />}
      {kind === 'name' && (
        <TextInput
          label="Name asked for"
          description="Empty matches clients that ask for none."
          flex={1}
          {...input('name')}
        />
      )}
      {kind === 'frame-size' && (
        <NativeSelect
          label="Size asked for"
          flex={1}
          data={[...FRAME_SIZES, { value: '0', label: 'Unspecified' }]}
          {...input('frameSize')}
        />
      )}
      {kind === 'route-descriptor' && (
        <>
          <NumberField label="Ring" flex={1} {...input('segment')} />
          <NumberField label="Bridge" flex={1} {...input('bridge')} />
        </>
      )}
      {kind === 'address' && (
        <Group flex={1} gap="xs">
          <TextInput
            label="Address or prefix"
            description="A switch’s 13 bytes take in all of its clients."
            w="100%"
            {...input('address')}
          />
          <TextInput
            label="Mask"
            description="Optional. Ones mark the bits that must match."
            w="100%"
            {...input('mask')}
          />
        </Group>
      )}
    </Group>
  );
}
