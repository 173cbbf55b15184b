import type { Device } from '@atm-console/contract';
import { Button, Group } from '@mantine/core';
import { IconEqual } from '@tabler/icons-react';
import { useState } from 'react';
import { useApi } from '../../api';
import { StaleNotice } from '../../components/ui/freshness';
import { DataGrid } from '../../components/grid/data-grid';
import { useUrlState, type UrlState } from '../../components/ui/location';
import { Notice } from '../../components/ui/status';
import { Time } from '../../components/ui/time';
import { hoursAgo, TimeInput, timeOf } from '../../components/ui/time-input';
import { CIRCUIT, DIFFERENCES, WHAT } from './columns';

const SPANS = { 'Last day': 24, 'Last week': 7 * 24, 'Last 30 days': 30 * 24 };

export function Comparison({ device }: { device: Device }) {
  const [url, updateUrl] = useUrlState();
  const [yesterday] = useState(() => hoursAgo(SPANS['Last day']));
  const from = timeOf(url.from) ?? yesterday;
  const to = timeOf(url.to);
  const choose = (times: UrlState) => void updateUrl({ from, ...times, 'compare.page': '' });
  const isBackwards = to !== undefined && from > to;

  return (
    <>
      <Group gap="xs" align="end">
        <TimeInput label="From" value={from} onChange={(time) => choose({ from: time })} />
        <TimeInput
          label={to ? 'To' : 'To (now, if empty)'}
          value={to}
          onChange={(time) => choose({ to: time })}
        />
        <Button.Group>
          {to && (
            <Button variant="default" onClick={() => choose({ to: '' })}>
              Until now
            </Button>
          )}
          {Object.entries(SPANS).map(([label, hours]) => (
            <Button
              key={label}
              variant="default"
              onClick={() => choose({ from: hoursAgo(hours), to: '' })}
            >
              {label}
            </Button>
          ))}
        </Button.Group>
      </Group>
      {!to && <StaleNotice {...device} />}
      {isBackwards ? (
        <Notice tone="warning">From must be earlier than To.</Notice>
      ) : (
        <Differences id={device.id} from={from} to={to} />
      )}
    </>
  );
}

function Differences({ id, from, to }: { id: string; from: string; to?: string }) {
  const request = { params: { id }, query: { from, to, limit: 1 } };
  const startsAt = useApi('GET /devices/{id}/comparison', request, { keepPrevious: true }).data
    ?.historyStartsAt;
  return (
    <>
      {startsAt && from < startsAt && (
        <Notice tone="neutral">
          The history of this device starts at <Time value={startsAt} />. Nothing is known of what
          changed before then.
        </Notice>
      )}
      <DataGrid
        label="Differences"
        route="GET /devices/{id}/comparison"
        params={{ id }}
        query={{ from, to }}
        urlPrefix="compare"
        columns={[CIRCUIT, WHAT, DIFFERENCES]}
        rowKey={({ kind, connectionId, before, after }) =>
          JSON.stringify([kind, connectionId, (before ?? after)?.from])
        }
        empty={{
          icon: IconEqual,
          title: 'No differences',
          description: 'The history has the same circuits at both times.',
        }}
      />
    </>
  );
}
