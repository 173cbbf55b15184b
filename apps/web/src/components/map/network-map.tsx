import type { Topology } from '@atm-console/contract';
import { Button, Skeleton } from '@mantine/core';
import { lazy, Suspense } from 'react';
import { useApi } from '../../api';
import { AppLink } from '../ui/link';
import { paths } from '../ui/paths';
import { ReadFailure } from '../ui/states';
import classes from './map.module.css';

const PathMap = lazy(() => import('./path-map'));

const placeholder = <Skeleton flex={1} radius={0} role="status" aria-label="Loading" />;

interface NetworkMapProps {
  topology: Topology;
  /** The ids of the trunks to light. The view is fitted to them. */
  path?: readonly string[];
  height?: number;
}

/** The map within another page, as it is laid out on the topology page. */
export function NetworkMap({ topology, path = [], height = 360 }: NetworkMapProps) {
  const layout = useApi('GET /map-layout');
  return (
    <div className={classes.frame} style={{ height }}>
      <ReadFailure query={layout} />
      <Suspense fallback={placeholder}>
        {layout.isPending && placeholder}
        {layout.data && <PathMap topology={topology} saved={layout.data} path={path} />}
      </Suspense>
      <Button
        className={classes.open}
        component={AppLink}
        href={paths.topology({ path: path.join() })}
        variant="default"
        size="compact-xs"
      >
        Open in Topology
      </Button>
    </div>
  );
}
