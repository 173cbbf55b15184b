import { formatAtmAddress } from '@atm-console/atm';
import type { Connection } from '@atm-console/contract';
import { Checkbox, Group, Radio, Stack, TextInput } from '@mantine/core';
import type { FormPart } from '../../../components/form/part';
import { takesSoftPvcs } from '../soft-pvc-support';
import { canProvision, type Network } from '../use-network';
import { addressOf, withoutProposal, type EndValues } from './end-values';
import { IdentifierFields } from './identifier-fields';
import { DeviceSelect, PortSelect } from './port-select';

interface FarEndFieldsProps extends Pick<Connection, 'kind' | 'level'> {
  end: FormPart<EndValues>;
  network: Network;
  earlier: readonly EndValues[];
}

/** Another port of the same switch for a cross-connect, any port for a PVC, or the target of a soft PVC. */
export function FarEndFields({ kind, level, end, network, earlier }: FarEndFieldsProps) {
  const { value, update } = end;
  const port = value.byAddress ? undefined : network.portAt(value);
  return (
    <Stack gap="sm">
      {kind === 'soft-pvc' ? (
        <>
          <TargetFields end={end} network={network} />
          <Checkbox
            label={`Let the far switch choose the ${level === 'vc' ? 'VPI/VCI' : 'VPI'}`}
            checked={value.farSwitchChooses}
            onChange={(event) => update({ farSwitchChooses: event.currentTarget.checked })}
          />
        </>
      ) : (
        <Group align="flex-start" gap="sm" wrap="nowrap">
          {kind === 'pvc' && (
            <DeviceSelect end={end} devices={network.devices.filter(canProvision)} />
          )}
          <PortSelect end={end} network={network} />
        </Group>
      )}
      {!value.farSwitchChooses && (
        <IdentifierFields end={end} level={level} port={port} earlier={earlier} />
      )}
    </Stack>
  );
}

function TargetFields({ end, network }: Pick<FarEndFieldsProps, 'end' | 'network'>) {
  const { value, input, update } = end;
  const address = addressOf(value);
  return (
    <>
      <Radio.Group
        aria-label="Target"
        value={value.byAddress ? 'address' : 'port'}
        onChange={(choice) =>
          update({ byAddress: choice === 'address', ...withoutProposal(value) })
        }
      >
        <Group>
          <Radio value="port" label="A managed port" />
          <Radio value="address" label="An ATM address" />
        </Group>
      </Radio.Group>
      {value.byAddress ? (
        <TextInput
          label="ATM address"
          description={
            address
              ? `Read as ${formatAtmAddress(address)}`
              : '40 hex digits. Dots, spaces, colons and 0x are all right.'
          }
          autoComplete="off"
          spellCheck={false}
          styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
          {...input('atmAddress')}
        />
      ) : (
        <Group align="flex-start" gap="sm" wrap="nowrap">
          <DeviceSelect end={end} devices={network.devices.filter(takesSoftPvcs)} />
          <PortSelect end={end} network={network} called />
        </Group>
      )}
    </>
  );
}
