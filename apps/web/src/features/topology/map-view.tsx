import type { MapLayout, Topology } from '@atm-console/contract';
import { Button, Group, SegmentedControl, Select } from '@mantine/core';
import { IconDownload, IconSearch, IconX } from '@tabler/icons-react';
import { useMemo, useRef, useState } from 'react';
import { useCan } from '../../api';
import { ConfirmDialog } from '../../components/ui/confirm-dialog';
import { openDialog } from '../../components/ui/dialog';
import { download } from '../../components/ui/download';
import { MapCanvas, type MapControls } from '../../components/map/canvas';
import type { Point } from '../../components/map/geometry';
import { placeNodes } from '../../components/map/layout';
import mapClasses from '../../components/map/map.module.css';
import { notifyError } from '../../components/ui/notify';
import { Legend } from './legend';
import classes from './topology.module.css';
import { useSavedPositions } from './use-saved-positions';
import type { Shown } from './use-view';

const COLOURINGS = [
  { value: 'state', label: 'State' },
  { value: 'load', label: 'Load' },
];
const MAX_MATCHES = 12;

export function MapView({ topology, overlay, view, saved }: Shown & { saved: MapLayout }) {
  const { regions, collapsed, colourBy, path, selectedId } = view;
  const { positions, move } = useSavedPositions(topology, saved);
  const controls = useRef<MapControls>(null);
  const [arrangements, setArrangements] = useState(0);
  const isShared = useCan('operator');

  function drag(id: string, by: Point) {
    const members = regions.membersOf(id);
    const moved = (members.length > 0 ? members : [id]).map((key) => {
      const { x = 0, y = 0 } = positions.get(key) ?? {};
      return [key, { x: Math.round(x + by.x), y: Math.round(y + by.y) }] as const;
    });
    move(new Map(moved));
  }

  function arrange() {
    move(placeNodes(topology, new Map()));
    setArrangements((count) => count + 1);
    return Promise.resolve();
  }
  const askToArrange = () =>
    openDialog(
      <ConfirmDialog title="Arrange the map again" confirmLabel="Arrange" onConfirm={arrange}>
        Every node gets a new place{isShared && ', on everybody’s map'}.
      </ConfirmDialog>,
    );

  const exportImage = () =>
    controls.current
      ?.toImage()
      .then((image) => image && download('topology.png', image), notifyError);

  const small = { size: 'xs', variant: 'default' };
  return (
    <div className={mapClasses.frame}>
      <Group className={classes.toolbar} gap="xs">
        <NodeSearch topology={topology} onFound={view.select} />
        <SegmentedControl
          size="xs"
          aria-label="Colour trunks by"
          data={COLOURINGS}
          value={colourBy}
          onChange={view.setColourBy}
        />
        {path.length > 0 && (
          <Button
            size="xs"
            variant="light"
            rightSection={<IconX size={14} aria-hidden />}
            onClick={view.clearPath}
          >
            Clear the path
          </Button>
        )}
        <Group ml="auto" gap="xs">
          {regions.groups.length > 0 && (
            <Button
              {...small}
              onClick={() =>
                view.setCollapsed(collapsed.length > 0 ? [] : regions.groups.map(({ id }) => id))
              }
            >
              {collapsed.length > 0 ? 'Expand groups' : 'Collapse groups'}
            </Button>
          )}
          <Button {...small} onClick={askToArrange}>
            Arrange
          </Button>
          <Button
            {...small}
            leftSection={<IconDownload size={14} aria-hidden />}
            onClick={() => void exportImage()}
          >
            Image
          </Button>
        </Group>
      </Group>
      <MapCanvas
        ref={controls}
        label="Map of the network. The Nodes and Trunks views list all that it shows."
        {...{ topology, positions, overlay, colourBy, collapsed, path, selectedId }}
        fitKey={`${arrangements} ${path.join()}`}
        onSelect={view.select}
        onToggle={view.toggle}
        onDrag={drag}
      />
      <Legend topology={topology} colourBy={colourBy} />
    </div>
  );
}

function NodeSearch({ topology, onFound }: { topology: Topology; onFound: (id: string) => void }) {
  const [text, setText] = useState('');
  const matches = useMemo(() => {
    // IDs and addresses are pasted with dots, colons or neither.
    const plain = (words: string) => words.toLowerCase().replace(/[.:\s]/g, '');
    const found = topology.nodes.filter(({ name, managementAddress, pnniNodeId }) =>
      [name, managementAddress, pnniNodeId].some((fact) => plain(fact ?? '').includes(plain(text))),
    );
    return found.slice(0, MAX_MATCHES);
  }, [topology, text]);

  return (
    <Select
      size="xs"
      w={200}
      aria-label="Find a node"
      placeholder="Find a node"
      leftSection={<IconSearch size={14} aria-hidden />}
      rightSection={<span />}
      searchable
      selectFirstOptionOnChange
      nothingFoundMessage="No node has that name, address or ID"
      data={matches.map(({ id, name }) => ({ value: id, label: name }))}
      filter={({ options }) => options}
      value={null}
      searchValue={text}
      onSearchChange={setText}
      onChange={(id) => id && onFound(id)}
    />
  );
}
