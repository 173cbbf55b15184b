import { formatAtmAddress } from '@atm-console/atm';
import type { LaneHost, LanType, Lecs, NewElan } from '@atm-console/contract';
import { Checkbox, Fieldset, Group, NativeSelect } from '@mantine/core';
import { Stack, Text, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { ListFields } from '../../components/form/list-fields';
import { optionsOf } from '../../components/ui/options';
import { RuleFields, ruleValuesOf, type RuleValues } from './rule-fields';
import { FRAME_SIZES, LAN_TYPES, policyName, ROLES, serverKey, serverName } from './words';

export type Draft = {
  name: string;
  lanType: LanType;
  frameSize: string;
  les: NewElan['les'];
  bus: NewElan['bus'];
  /** The `serverKey` of each. */
  lecs: string[];
  rules: RuleValues[];
};

interface StepProps {
  form: UseFormReturnType<Draft>;
  hosts: readonly LaneHost[];
  lecs: readonly Lecs[];
}

/** A step takes the focus as it appears. The dialog's focus trap may act later, and has to agree. */
const focusIf = (isFirst: boolean) => isFirst && { autoFocus: true, 'data-autofocus': true };

export function LanStep({ form }: StepProps) {
  return (
    <>
      <TextInput
        label="Name"
        description="Clients ask for it by this, letter for letter. At most 32 characters."
        {...focusIf(true)}
        {...form.getInputProps('name')}
      />
      <Group grow align="flex-start">
        <NativeSelect
          label="LAN type"
          data={optionsOf(LAN_TYPES)}
          {...form.getInputProps('lanType')}
        />
        <NativeSelect
          label="Largest frame"
          description="Clients that cannot take frames this large are refused."
          data={FRAME_SIZES}
          {...form.getInputProps('frameSize')}
        />
      </Group>
    </>
  );
}

const LEGENDS = {
  les: 'The LES admits clients and resolves addresses',
  bus: 'The BUS floods broadcasts',
};

export function ServersStep({ form, hosts }: StepProps) {
  return (['les', 'bus'] as const).map((role) => {
    const suggestion = (deviceId: string) =>
      hosts.find((host) => host.deviceId === deviceId)?.[`${role}Address`];
    const choose = (deviceId: string) =>
      form.setFieldValue(role, { deviceId, address: formatAtmAddress(suggestion(deviceId) ?? '') });
    return (
      <Fieldset key={role} legend={LEGENDS[role]}>
        <Group align="flex-start" gap="xs">
          <NativeSelect
            label={`${ROLES[role]} device`}
            w={200}
            {...focusIf(role === 'les')}
            data={hosts
              .filter((host) => host[role])
              .map((host) => ({ value: host.deviceId, label: host.deviceName }))}
            {...form.getInputProps(`${role}.deviceId`)}
            onChange={(event) => choose(event.currentTarget.value)}
          />
          <TextInput
            label={`${ROLES[role]} address`}
            description={
              suggestion(form.values[role].deviceId)
                ? 'A free one beside the device’s others is proposed.'
                : 'It must begin with the prefix of the device’s switch.'
            }
            flex={1}
            {...form.getInputProps(`${role}.address`)}
          />
        </Group>
      </Fieldset>
    );
  });
}

export function ClientsStep({ form, lecs }: StepProps) {
  if (lecs.length === 0) {
    return (
      <Text>
        No managed LECS can be written to, so each client must be given the LES’s address.
      </Text>
    );
  }
  const policiesOf = ({ policies }: Lecs) =>
    [...new Set(policies.filter(({ active }) => active).map(({ type }) => policyName(type)))].join(
      ', ',
    );

  return (
    <>
      <Checkbox.Group label="Offer it through" {...form.getInputProps('lecs')}>
        <Stack gap="xs" mt="xs">
          {lecs.map((each, at) => (
            <Checkbox
              key={serverKey(each)}
              {...focusIf(at === 0)}
              value={serverKey(each)}
              label={serverName(each)}
              description={`Its policies: ${policiesOf(each) || 'none'}`}
            />
          ))}
        </Stack>
      </Checkbox.Group>
      {form.values.lecs.length > 0 && (
        <Fieldset legend="Rules for the clients to send to it">
          <ListFields
            noun="Rule"
            inputs="labelled"
            entries={form.values.rules.map(({ kind }, at) => (
              <RuleFields
                kind={kind}
                input={(field) => form.getInputProps(`rules.${at}.${field}`)}
              />
            ))}
            onAdd={() => form.insertListItem('rules', ruleValuesOf({ kind: 'mac', mac: '' }))}
            onRemove={(at) => form.removeListItem('rules', at)}
          />
        </Fieldset>
      )}
    </>
  );
}
