import { formatIdentifier } from '@atm-console/atm';
import type { Trace } from '@atm-console/contract';
import { Stack } from '@mantine/core';
import { IconRoute } from '@tabler/icons-react';
import { useApi } from '../../api';
import { TextLink } from '../../components/ui/link';
import { useUrlState } from '../../components/ui/location';
import { NetworkMap } from '../../components/map/network-map';
import { Page } from '../../components/ui/page';
import { Panel } from '../../components/ui/panel';
import { Empty, Loaded } from '../../components/ui/states';
import { CheckNow } from './check-now';
import { nodesOf, Paths } from './paths';

export function TracePage() {
  const [{ connectionId, deviceId, link }] = useUrlState();
  const enabled = Boolean(connectionId ?? link);
  const query = { connectionId, deviceId, link };
  const read = useApi('GET /trace', { query }, { enabled });
  const topology = useApi('GET /topology').data;

  return (
    <Page
      title="Trace"
      breadcrumbs={[{ label: 'Connections', href: '/connections' }]}
      description={read.data && endsOf(read.data)}
    >
      {enabled ? (
        <Loaded query={read}>
          {(trace) => (
            <>
              <Panel title="Hop by hop">
                <Stack gap="sm">
                  <Paths trace={trace} />
                  <CheckNow query={query} trace={trace} />
                </Stack>
              </Panel>
              {topology && trunkIdsOf(trace).length > 0 && (
                <Panel title="On the map">
                  <NetworkMap topology={topology} path={trunkIdsOf(trace)} height={460} />
                </Panel>
              )}
            </>
          )}
        </Loaded>
      ) : (
        <Empty
          icon={IconRoute}
          title="Nothing to trace yet"
          description="A trace starts from a connection, or from a VPL or VCL of a device."
          action={<TextLink href="/connections">Choose a connection</TextLink>}
        />
      )}
    </Page>
  );
}

function trunkIdsOf({ paths }: Trace): string[] {
  const steps = paths.flatMap((path) => path.steps);
  return [...new Set(steps.flatMap((step) => (step.type === 'trunk' ? step.trunkId : [])))];
}

function endsOf({ paths }: Trace): string {
  const [first] = paths.flatMap(nodesOf);
  const spot = first?.entry ?? first?.exit;
  const link = spot?.vpi === undefined ? '' : formatIdentifier({ vpi: spot.vpi, vci: spot.vci });
  const ends = new Set(paths.map((path) => nodesOf(path).at(-1)?.name));
  return `From ${first?.name} ${spot?.portName ?? ''} ${link} to ${[...ends].join(', ')}`;
}
