import type { Device } from '@atm-console/contract';
import { Button } from '@mantine/core';
import { Fragment } from 'react';
import { api, useCan } from '../../api';
import { ConfirmDialog } from '../../components/ui/confirm-dialog';
import { openDialog } from '../../components/ui/dialog';
import { countOf } from '../../components/ui/format';
import { TextLink } from '../../components/ui/link';
import { paths, withSearch } from '../../components/ui/paths';
import { Notice } from '../../components/ui/status';
import type { Concern } from '../../components/ui/use-concerns';
import { CONCERN_STATUSES } from './device-facts';
import { reviewReplacement } from './replacement-dialog';

const NOTICES = { starting: Starting, replaced: Replaced, duplicate: Duplicate };

interface ConcernedProps {
  concern: Concern;
  items: Device[];
  total: number;
}

/** A notice for each of these devices, and one for all that have the same concern beyond them. */
export function Concerned({ concern, items, total }: ConcernedProps) {
  const One = NOTICES[concern];
  const { tone, label } = CONCERN_STATUSES[concern];
  return (
    <>
      {(concern === 'duplicate' ? oneOfEachBox(items) : items).map((device) => (
        <One key={device.id} device={device} />
      ))}
      {total > items.length && (
        <Notice tone={tone}>
          {label}:{' '}
          <TextLink href={withSearch('/devices', { concern })}>
            {countOf(total - items.length, 'more device')}
          </TextLink>
        </Notice>
      )}
    </>
  );
}

function oneOfEachBox(devices: Device[]): Device[] {
  return devices.filter(({ id }, position) =>
    devices.slice(0, position).every(({ sameBoxAs }) => sameBoxAs.every((one) => one.id !== id)),
  );
}

function Name({ device: { id, name } }: { device: Pick<Device, 'id' | 'name'> }) {
  return (
    <TextLink href={paths.device(id)} fw={700}>
      {name}
    </TextLink>
  );
}

function confirmStart({ id, name }: Device) {
  openDialog(
    <ConfirmDialog
      title={`Has ${name} finished starting?`}
      confirmLabel="It has started"
      onConfirm={() => api('POST /devices/{id}/confirm-start', { params: { id } })}
      done={`Read ${name}.`}
    >
      The console then believes what it shows. Circuits that it lacks are reported as lost, and you
      can restore them. If it is still loading its configuration, wait instead.
    </ConfirmDialog>,
  );
}

function Starting({ device }: { device: Device }) {
  const button = useCan('operator') && (
    <Button variant="default" size="xs" flex="none" onClick={() => confirmStart(device)}>
      Stop waiting…
    </Button>
  );
  return (
    <Notice tone="warning" action={button}>
      <Name device={device} /> is starting. {device.problem} Meanwhile its data is stale, and
      changes are refused.
    </Notice>
  );
}

function Replaced({ device }: { device: Device }) {
  const button = useCan('operator') && (
    <Button size="xs" flex="none" onClick={() => reviewReplacement(device.id)}>
      Review the replacement
    </Button>
  );
  return (
    <Notice tone="bad" action={button}>
      <Name device={device} /> was replaced: another box answers at its address. What you see is the
      old box’s record, and changes are refused until the replacement is confirmed.
    </Notice>
  );
}

function Duplicate({ device }: { device: Device }) {
  return (
    <Notice tone="warning">
      <Name device={device} /> seems to be the same box as{' '}
      {device.sameBoxAs.map((other, position) => (
        <Fragment key={other.id}>
          {position > 0 && ' and '}
          <Name device={other} />
        </Fragment>
      ))}
      , so its circuits and alarms are counted twice. Keep one, and remove the other.
    </Notice>
  );
}
