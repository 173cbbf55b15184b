import type { MapLayout, Topology } from '@atm-console/contract';
import { countOf } from '../ui/format';
import { useGo } from '../ui/location';
import { paths } from '../ui/paths';
import { MapCanvas } from './canvas';
import { usePositions } from './use-positions';

interface PathMapProps {
  topology: Topology;
  saved: MapLayout;
  path: readonly string[];
}

export default function PathMap({ topology, saved, path }: PathMapProps) {
  const { positions } = usePositions(topology, saved);
  const go = useGo();

  function open(id: string | undefined) {
    const kind = topology.links.some((trunk) => trunk.id === id) ? 'trunk' : 'node';
    if (id) go(paths.topology({ [kind]: id, path: path.join() }));
  }
  return (
    <MapCanvas
      label={`Map of the network, with a path of ${countOf(path.length, 'trunk')}`}
      topology={topology}
      positions={positions}
      path={path}
      fitKey={path.join()}
      onSelect={open}
    />
  );
}
