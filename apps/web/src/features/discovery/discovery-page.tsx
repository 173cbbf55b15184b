import { FINDING_STATUSES, type DiscoverySearch, type Finding } from '@atm-console/contract';
import { Button, Group, NativeSelect } from '@mantine/core';
import { IconLock, IconRadar2 } from '@tabler/icons-react';
import { useAction, useApi, useCan } from '../../api';
import { openDialog } from '../../components/ui/dialog';
import { TextLink } from '../../components/ui/link';
import { useUrlState } from '../../components/ui/location';
import { notifyError } from '../../components/ui/notify';
import { Page } from '../../components/ui/page';
import { Empty, Loaded } from '../../components/ui/states';
import { Notice } from '../../components/ui/status';
import { RelativeTime } from '../../components/ui/time';
import { useDeviceOptions } from '../../components/network/use-devices';
import { FindingsGrid, STATUSES } from './findings-grid';
import { RangeDialog } from './range-dialog';

const RANGES_SHOWN = 3;

export function DiscoveryPage() {
  const allowed = useCan('administrator');
  return (
    <Page
      title="Discovery"
      description="Follows neighbours from one device. Nothing is added until you choose it."
    >
      {allowed ? (
        <Discovery />
      ) : (
        <Empty icon={IconLock} title="Only an administrator can discover devices" />
      )}
    </Page>
  );
}

function Discovery() {
  const last = useApi('GET /discovery/search');
  return (
    <Loaded query={last}>
      {({ search, counts }) => (
        <>
          <SearchForm search={search} />
          {search && <Outcome search={search} counts={counts} />}
          {search ? (
            <FindingsGrid search={search} />
          ) : (
            <Empty
              icon={IconRadar2}
              title="No search yet"
              description="Choose a device to start from. Its neighbours are asked with the same SNMP port and credentials."
            />
          )}
        </>
      )}
    </Loaded>
  );
}

function SearchForm({ search }: { search: DiscoverySearch | null }) {
  const [url, updateUrl] = useUrlState();
  const devices = useDeviceOptions();
  const ranges = useApi('GET /discovery/ranges', { query: { limit: RANGES_SHOWN } }).data;
  const start = useAction('POST /discovery/search', { onError: notifyError });
  const deviceId = url.deviceId ?? search?.deviceId ?? devices[0]?.value ?? '';

  return (
    <>
      <Group align="end">
        <NativeSelect
          label="Start from"
          w={260}
          data={devices}
          value={deviceId}
          onChange={(event) => void updateUrl({ deviceId: event.currentTarget.value })}
        />
        <Button
          leftSection={<IconRadar2 size={16} />}
          disabled={!deviceId || start.isPending || search?.state === 'running'}
          onClick={() => start.mutate({ body: { deviceId } })}
        >
          Find neighbours
        </Button>
        {ranges && ranges.total > 0 && (
          <TextLink href="/settings/discovery" pb={8}>
            Within {ranges.items.map(({ cidr }) => cidr).join(', ')}
            {ranges.total > RANGES_SHOWN && ` and ${ranges.total - RANGES_SHOWN} more`}
          </TextLink>
        )}
      </Group>
      {ranges?.total === 0 && (
        <Notice
          tone="warning"
          title="No address range is allowed"
          action={
            <Button variant="default" size="xs" onClick={() => openDialog(<RangeDialog />)}>
              Allow a range
            </Button>
          }
        >
          A search lists the first device’s neighbours, but asks none of them.
        </Notice>
      )}
    </>
  );
}

const OUTCOMES = {
  running: { tone: 'info', words: 'Searching from' },
  finished: { tone: 'neutral', words: 'Searched from' },
  incomplete: { tone: 'warning', words: 'Incomplete search from' },
} as const;

function Outcome({
  search,
  counts,
}: {
  search: DiscoverySearch;
  counts: Record<Finding['status'], number>;
}) {
  const stop = useAction('POST /discovery/search/stop', { onError: notifyError });
  const { tone, words } = OUTCOMES[search.state];
  const tally = FINDING_STATUSES.filter((status) => counts[status] > 0 || status === 'new')
    .map((status) => `${counts[status]} ${STATUSES[status].label.toLowerCase()}`)
    .join(', ');

  return (
    <Notice
      tone={tone}
      title={`${words} ${search.deviceName}: ${tally}`}
      action={
        search.state === 'running' && (
          <Button variant="default" size="xs" onClick={() => stop.mutate({})}>
            Stop
          </Button>
        )
      }
    >
      Started by {search.startedBy}, <RelativeTime value={search.startedAt} />. {search.problem}
    </Notice>
  );
}
