import { cellsToBits, formatBitRate } from '@atm-console/atm';
import type { Device, Port } from '@atm-console/contract';
import { Group, Select, Text } from '@mantine/core';
import type { FormPart } from '../../../components/form/part';
import { OPER_STATUSES, StatusBadge } from '../../../components/ui/status';
import type { Network } from '../use-network';
import { withoutProposal, type EndValues } from './end-values';

/** Typing narrows the choices, and Enter takes the first. */
const SEARCHABLE = {
  searchable: true,
  selectFirstOptionOnChange: true,
  comboboxProps: { shadow: 'md' },
} as const;

interface DeviceSelectProps {
  end: FormPart<EndValues>;
  devices: Device[];
  onChoose?: () => void;
}

export function DeviceSelect({ end, devices, onChoose }: DeviceSelectProps) {
  const chosen = devices.find(({ id }) => id === end.value.deviceId);
  return (
    <Select<string>
      label="Device"
      flex={2}
      placeholder="Choose a device"
      nothingFoundMessage="No suitable device has this name"
      description={chosen?.state === 'unreachable' ? 'It does not answer at present.' : undefined}
      data={devices.map(({ id, name }) => ({ value: id, label: name }))}
      {...SEARCHABLE}
      {...end.input('deviceId')}
      value={chosen?.id ?? null}
      onChange={(deviceId) => {
        if (!deviceId || deviceId === chosen?.id) return;
        end.update({ deviceId, portKey: '', ...withoutProposal(end.value) });
        onChoose?.();
      }}
    />
  );
}

interface PortSelectProps {
  end: FormPart<EndValues>;
  network: Network;
  /** A port can be called only if it has a soft PVC address. */
  called?: boolean;
}

export function PortSelect({ end, network, called }: PortSelectProps) {
  const list = network.portsAt(end.value);
  const ports = new Map(list?.items.map((port) => [port.key, port]));
  const chosen = ports.get(end.value.portKey);
  const lacksAddress = (port: Port) => Boolean(called) && !port.atm?.softPvcAddresses.length;

  return (
    <Select<string>
      label="Port"
      placeholder={end.value.deviceId ? 'Choose a port' : 'Choose the device first'}
      nothingFoundMessage={end.value.deviceId && (list ? 'No such ATM port' : 'Loading…')}
      flex={3}
      maxDropdownHeight={340}
      styles={{ input: { textOverflow: 'ellipsis' } }}
      data={[...ports.values()].map((port) => ({
        value: port.key,
        label: [port.name, port.alias].filter(Boolean).join(' · '),
        disabled: lacksAddress(port),
      }))}
      renderOption={({ option }) => {
        const port = ports.get(option.value);
        return (
          <div>
            <Text>{option.label}</Text>
            {port && (
              <PortFacts port={port} stale={list?.stale} lacksAddress={lacksAddress(port)} />
            )}
          </div>
        );
      }}
      description={chosen && <PortFacts port={chosen} stale={list?.stale} />}
      {...SEARCHABLE}
      {...end.input('portKey')}
      value={chosen?.key ?? null}
      onChange={(portKey) => {
        if (portKey && portKey !== chosen?.key)
          end.update({ portKey, ...withoutProposal(end.value) });
      }}
    />
  );
}

function PortFacts(props: { port: Port; stale?: boolean; lacksAddress?: boolean }) {
  const { port, stale, lacksAddress } = props;
  const status =
    port.adminStatus === 'down'
      ? ({ tone: 'neutral', label: 'Admin down' } as const)
      : OPER_STATUSES[port.operStatus];
  return (
    <Group component="span" gap="0 8px" fz="xs" c="dimmed">
      <StatusBadge plain {...status} stale={stale} />
      {lacksAddress ? 'No soft PVC address' : bandwidthOf(port)}
    </Group>
  );
}

/** In the busier direction. */
function bandwidthOf({ atm }: Port): string | null {
  if (!atm) return null;
  const inBits = (cells: number) => formatBitRate(cellsToBits(cells));
  const booked = Math.max(atm.bookedIn, atm.bookedOut);
  const free = atm.cellRate ? `, ${inBits(Math.max(0, atm.cellRate - booked))} free` : '';
  return `${booked ? inBits(booked) : 'Nothing'} booked${free}`;
}
