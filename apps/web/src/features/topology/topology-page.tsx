import type { MapLayout, MapOverlay, Topology } from '@atm-console/contract';
import { Button, SegmentedControl } from '@mantine/core';
import { IconPencilPlus, IconTopologyStar3 } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useApi, useCan } from '../../api';
import { openDialog } from '../../components/ui/dialog';
import { countOf } from '../../components/ui/format';
import { AppLink } from '../../components/ui/link';
import { Page } from '../../components/ui/page';
import { Empty, Loaded, ReadFailure } from '../../components/ui/states';
import { OPER_STATUSES, StatusBadge } from '../../components/ui/status';
import { Details } from './details/details';
import { DrawDialog } from './draw-dialog';
import { NodesGrid, TrunksGrid } from './grids';
import { MapView } from './map-view';
import classes from './topology.module.css';
import { MODES, useView } from './use-view';

/** Alarms and bookings change without a word to this page. */
const OVERLAY_INTERVAL_MS = 5000;

export function TopologyPage() {
  const query = useApi('GET /topology');
  // Asked for beside the graph, so that a large map is drawn once, with all that it shows.
  const layout = useApi('GET /map-layout');
  const overlay = useApi('GET /topology/overlay', {}, { refetchInterval: OVERLAY_INTERVAL_MS });
  const topology = query.data;
  if (topology && topology.nodes.length > 0) {
    return <Network {...{ topology, layout, overlay }} notice={<ReadFailure query={query} />} />;
  }
  return (
    <Page title="Topology">
      <Loaded query={query}>
        {() => (
          <Empty
            icon={IconTopologyStar3}
            title="There is nothing to map yet"
            description="Add a switch. Its trunks and its neighbours appear here after its first poll."
            action={
              <Button component={AppLink} href="/devices">
                Go to Devices
              </Button>
            }
          />
        )}
      </Loaded>
    </Page>
  );
}

interface NetworkProps {
  topology: Topology;
  layout: UseQueryResult<MapLayout>;
  overlay: UseQueryResult<MapOverlay>;
  notice: ReactNode;
}

function Network({ topology, layout, overlay, notice }: NetworkProps) {
  const view = useView(topology);
  const canDraw = useCan('operator');
  const shown = { topology, overlay: overlay.data, view };

  return (
    <Page
      title="Topology"
      status={<Summary topology={topology} />}
      actions={
        <>
          <SegmentedControl
            aria-label="View"
            data={[...MODES]}
            value={view.mode}
            onChange={view.setMode}
          />
          {canDraw && (
            <Button
              variant="default"
              leftSection={<IconPencilPlus size={16} aria-hidden />}
              onClick={() => openDialog(<DrawDialog topology={topology} onDone={view.select} />)}
            >
              Draw a trunk
            </Button>
          )}
        </>
      }
    >
      {notice}
      <ReadFailure query={overlay} />
      <div className={classes.workspace}>
        {view.mode === 'nodes' && <NodesGrid {...shown} />}
        {view.mode === 'trunks' && <TrunksGrid {...shown} />}
        {view.mode === 'map' && (
          <Loaded query={layout}>{(saved) => <MapView {...shown} saved={saved} />}</Loaded>
        )}
        <Details {...shown} />
      </div>
    </Page>
  );
}

function Summary({ topology: { nodes, links } }: { topology: Topology }) {
  return (
    <div className={classes.summary} role="status">
      {countOf(nodes.length, 'node')}, {countOf(links.length, 'trunk')}
      {(['down', 'unknown'] as const).map((state) => {
        const { length } = links.filter((trunk) => trunk.state === state);
        const label = `${length} ${state}`;
        return length > 0 && <StatusBadge key={state} {...OPER_STATUSES[state]} label={label} />;
      })}
    </div>
  );
}
