import type { MapOverlay, Topology } from '@atm-console/contract';
import { useMemo } from 'react';
import { useUrlState } from '../../components/ui/location';
import type { ColourBy } from '../../components/map/looks';
import { regionsOf } from '../../components/map/regions';
import { withSearch } from '../../components/ui/paths';

export const MODES = [
  { value: 'map', label: 'Map' },
  { value: 'nodes', label: 'Nodes' },
  { value: 'trunks', label: 'Trunks' },
] as const;

export type View = ReturnType<typeof useView>;

const split = (list: string | undefined) => list?.split(',') ?? [];

/** What the page shows of the network. All of it is kept in the URL. */
export function useView(topology: Topology) {
  const [url, setUrl] = useUrlState();
  const regions = useMemo(() => regionsOf(topology), [topology]);
  const selectedId = url.trunk ?? url.node;

  // A group opens to show what is chosen inside it.
  const collapsed = useMemo(() => {
    const open = regions.around(url.node ?? '');
    return split(url.collapsed).filter((id) => !open.includes(id));
  }, [regions, url.collapsed, url.node]);
  const setCollapsed = (ids: readonly string[]) => {
    const hidesChosen = regions.around(url.node ?? '').some((id) => ids.includes(id));
    void setUrl({ collapsed: ids.join(), ...(hidesChosen && { node: '' }) });
  };

  const trunkIds = useMemo(() => new Set(topology.links.map(({ id }) => id)), [topology]);
  const selection = (id = '') =>
    trunkIds.has(id) ? { trunk: id, node: '' } : { node: id, trunk: '' };
  const colourBy: ColourBy = url.colour === 'load' ? 'load' : 'state';

  return {
    regions,
    selectedId,
    collapsed,
    colourBy,
    mode: MODES.find(({ value }) => value === url.view)?.value ?? 'map',
    path: useMemo(() => split(url.path), [url.path]),
    /** This page with a node, a trunk or a peer group chosen. */
    hrefOf: (id: string) => withSearch('/topology', { ...url, ...selection(id) }),
    select: (id?: string) => void setUrl(selection(id)),
    setMode: (mode: string) => void setUrl({ view: mode === 'map' ? '' : mode }),
    setColourBy: (colour: string) => void setUrl({ colour: colour === 'load' ? colour : '' }),
    clearPath: () => void setUrl({ path: '' }),
    setCollapsed,
    toggle: (id: string) =>
      setCollapsed(
        collapsed.includes(id) ? collapsed.filter((other) => other !== id) : [...collapsed, id],
      ),
  };
}

/** What each part of the page is given. */
export interface Shown {
  topology: Topology;
  /** Absent until it is loaded. */
  overlay: MapOverlay | undefined;
  view: View;
}
