import { MAX_WALK_VALUES, type LiveRequest, type MibNodeDetail } from '@atm-console/contract';
import { Button, Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { api, ApiError } from '../../api';
import { formatNumber } from '../../components/ui/format';
import { TextLink } from '../../components/ui/link';
import { useUrlState } from '../../components/ui/location';
import { Panel } from '../../components/ui/panel';
import { paths } from '../../components/ui/paths';
import { ProblemNotice } from '../../components/ui/problem-notice';
import { Notice } from '../../components/ui/status';
import { useDeviceOptions } from '../../components/network/use-devices';
import { LiveValues } from './live-values';

const LIMITS = [100, 1000, MAX_WALK_VALUES].map((limit) => ({
  value: String(limit),
  label: `Up to ${formatNumber(limit)} values`,
}));

interface Asked {
  device: { value: string; label: string };
  body: LiveRequest;
}

/** What to read for a node: a scalar's one instance, or whichever the URL gave. */
function targetOf(node: MibNodeDetail | undefined): string {
  const instance = node?.suffix || (node?.kind === 'scalar' ? '0' : '');
  return [node?.name, instance].filter(Boolean).join('.');
}

export function LivePanel({ node }: { node: MibNodeDetail | undefined }) {
  const [url, setUrl] = useUrlState();
  const devices = useDeviceOptions();
  const device = devices.find(({ value }) => value === url.device) ?? devices[0];
  const [limit, setLimit] = useState('1000');
  // What was typed holds until another node is chosen.
  const suggested = targetOf(node);
  const [typed, setTyped] = useState({ over: suggested, text: suggested });
  const oid = typed.over === suggested ? typed.text : suggested;
  const read = useMutation({
    mutationFn: ({ device, body }: Asked) =>
      api('POST /devices/{id}/mib-reads', { params: { id: device.value }, body }),
  });

  const errors = read.error instanceof ApiError ? read.error.fieldErrors : [];
  const warning = errors.find(({ confirmWith }) => confirmWith === 'useIndexes');
  const oidError = errors.find(({ field }) => field === 'oid');
  const namesOne = node?.object && (node.suffix || node.kind === 'scalar');
  const usual = node && !namesOne && oid === suggested ? 'walk' : 'get';
  const start = (operation: LiveRequest['operation']) =>
    device &&
    read.mutate({ device, body: { operation, oid, limit: Number(limit), useIndexes: false } });
  const button = (operation: LiveRequest['operation'], label: string) => (
    <Button
      variant={operation === usual ? undefined : 'default'}
      disabled={!device}
      loading={read.isPending && read.variables.body.operation === operation}
      onClick={() => start(operation)}
    >
      {label}
    </Button>
  );

  return (
    <Panel
      title="Read from a device"
      actions={
        device &&
        node?.table && <TextLink href={paths.table(device.value, node.table)}>Polled rows</TextLink>
      }
    >
      <Stack gap="sm">
        <Group gap="xs" align="flex-end">
          <NativeSelect
            label="Device"
            maw={220}
            data={devices}
            value={device?.value ?? ''}
            onChange={({ currentTarget }) => void setUrl({ device: currentTarget.value })}
          />
          <TextInput
            label="Name or OID"
            placeholder="sysName.0"
            flex="1 1 150px"
            value={oid}
            error={oidError !== undefined}
            onChange={({ currentTarget }) =>
              setTyped({ over: suggested, text: currentTarget.value })
            }
            onKeyDown={({ key }) => key === 'Enter' && start(usual)}
          />
        </Group>
        <Group gap="xs">
          {button('get', 'Get')}
          {button('walk', 'Walk')}
          <NativeSelect
            aria-label="Walk up to"
            data={LIMITS}
            value={limit}
            onChange={({ currentTarget }) => setLimit(currentTarget.value)}
          />
        </Group>
        {!device && <Text c="dimmed">Add a device to read its values here.</Text>}
        {warning && read.variables ? (
          <Notice
            tone="warning"
            title="This may use up an index"
            action={
              <Button
                size="xs"
                variant="default"
                onClick={() =>
                  read.mutate({
                    ...read.variables,
                    body: { ...read.variables.body, useIndexes: true },
                  })
                }
              >
                Read anyway
              </Button>
            }
          >
            {warning.message}
          </Notice>
        ) : (
          <ProblemNotice error={oidError ? new Error(oidError.message) : read.error} />
        )}
        {read.isSuccess && (
          <LiveValues
            read={read.data}
            request={read.variables.body}
            deviceName={read.variables.device.label}
          />
        )}
      </Stack>
    </Panel>
  );
}
