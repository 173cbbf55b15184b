import {
  SEVERITIES,
  type MapOverlay,
  type PeerGroup,
  type Topology,
  type TopologyNode,
  type Trunk,
} from '@atm-console/contract';
import type { ElementDefinition } from 'cytoscape';
import { countOf } from '../ui/format';
import { OPER_STATUSES } from '../ui/status';
import type { Decoration } from './card-image';
import { quietCorner } from './corners';
import { centreOf, type Positions } from './geometry';
import { SEVERITY_STATUSES } from '../network/severity';
import { formatShare, loadTone, trunkWidth, type ColourBy } from './looks';
import { regionsOf, shortNameOf, type Regions } from './regions';

/** All that decides what the map shows. */
export interface Scene {
  readonly topology: Topology;
  readonly positions: Positions;
  readonly overlay?: MapOverlay;
  readonly colourBy?: ColourBy;
  /** The ids of the peer groups that are drawn as one card. */
  readonly collapsed?: readonly string[];
  /** The ids of trunks to light. All else fades. */
  readonly path?: readonly string[];
  readonly selectedId?: string;
}

type Flags = Record<string, boolean | undefined>;
const classesOf = (flags: Flags) => Object.keys(flags).filter((name) => flags[name]);

const WORST_FIRST = ['down', 'unknown', 'up'] as const;

/** Regions before what is in them, and cards before the lines between them. */
export function elementsOf(scene: Scene): ElementDefinition[] {
  const { topology, collapsed = [], path = [] } = scene;
  const regions = regionsOf(topology);
  const shownAs = (id: string) => regions.around(id).findLast((g) => collapsed.includes(g)) ?? id;
  const isShown = ({ id }: { id: string }) => shownAs(id) === id;

  const onPath = topology.links.filter(({ id }) => path.includes(id));
  const lit = new Set(onPath.flatMap(({ from, to }) => [from.nodeId, to.nodeId].map(shownAs)));
  const view = { ...scene, regions, shownAs, lit, alarmsOf: alarmCounter(scene) };
  return [
    ...regions.groups.filter(isShown).map((group) => groupElement(group, view)),
    ...topology.nodes.filter(isShown).map((node) => nodeElement(node, view)),
    ...trunkElements(view),
    ...logicalElements(view),
  ];
}

interface View extends Scene {
  readonly regions: Regions;
  /** The cards at the ends of the path's trunks. */
  readonly lit: ReadonlySet<string>;
  readonly shownAs: (id: string) => string;
  alarmsOf(nodeIds: readonly string[]): Decoration['alarms'];
}

function alarmCounter({ topology, overlay }: Scene): View['alarmsOf'] {
  const byDevice = new Map(overlay?.alarms.map((alarms) => [alarms.deviceId, alarms]));
  const byNode = new Map(topology.nodes.map((n) => [n.id, byDevice.get(n.deviceId ?? '')]));
  return (nodeIds) => {
    const all = nodeIds.flatMap((id) => byNode.get(id) ?? []);
    const worst = SEVERITIES.find((severity) => all.some((alarms) => alarms.worst === severity));
    const count = all.reduce((sum, alarms) => sum + alarms.count, 0);
    return worst && { count, tone: SEVERITY_STATUSES[worst].tone };
  };
}

function card(id: string, label: string, decoration: Decoration, view: View, flags: Flags) {
  const { lit, selectedId, regions } = view;
  const tone = decoration.alarms?.tone ?? null;
  return {
    data: {
      id,
      label,
      parent: regions.around(id)[0],
      decoration: JSON.stringify(decoration),
      tone,
    },
    classes: classesOf({
      card: true,
      chosen: id === selectedId,
      lit: lit.has(id),
      faded: lit.size > 0 && !lit.has(id),
      ...flags,
    }),
  };
}

function nodeElement(node: TopologyNode, view: View): ElementDefinition {
  const { id, name, deviceId, stale, leader, border } = node;
  const answering = stale ? 'silent' : 'managed';
  const decoration: Decoration = {
    glyph: deviceId ? answering : 'unmanaged',
    marks: [...(leader ? ['leader' as const] : []), ...(border ? ['border' as const] : [])],
    alarms: view.alarmsOf([id]),
  };
  const flags = { unmanaged: !deviceId, stale };
  return { ...card(id, name, decoration, view, flags), position: view.positions.get(id) };
}

function groupElement(group: PeerGroup, view: View): ElementDefinition {
  const { id } = group;
  const { regions, positions, collapsed = [], selectedId } = view;
  const members = regions.membersOf(id);
  if (members.length > 0 && !collapsed.includes(id)) {
    const shortLabel = shortNameOf(group);
    const data = {
      id,
      label: `Peer group ${shortLabel}`,
      shortLabel,
      parent: regions.around(id)[0],
    };
    return {
      data,
      classes: classesOf({
        region: true,
        chosen: id === selectedId,
        ...quietCorner(members, view),
      }),
    };
  }

  const decoration = { glyph: 'group', marks: [], alarms: view.alarmsOf(members) } as const;
  const size = members.length > 0 ? countOf(members.length, 'node') : 'No node known';
  const places = (members.length > 0 ? members : [id]).flatMap((key) => positions.get(key) ?? []);
  return {
    ...card(id, `${shortNameOf(group)}\n${size}`, decoration, view, { group: true }),
    position: places.length > 0 ? centreOf(places) : undefined,
  };
}

/** The trunks between a collapsed group and another card are one line, as bad as their worst. */
function trunkElements(view: View): ElementDefinition[] {
  const loads = new Map(view.overlay?.loads.map(({ trunkId, share }) => [trunkId, share]));
  const bundles = new Map<string, Trunk[]>();
  for (const trunk of view.topology.links) {
    const ends = [trunk.from.nodeId, trunk.to.nodeId];
    const [source, target] = ends.map((id) => view.shownAs(id));
    const isFolded = source !== ends[0] || target !== ends[1];
    if (isFolded && source === target) continue;
    const key = isFolded ? [source, target].sort().join() : trunk.id;
    bundles.set(key, [...(bundles.get(key) ?? []), trunk]);
  }

  return [...bundles.values()].flatMap((trunks) => {
    const badness = (trunk: Trunk) => WORST_FIRST.indexOf(trunk.state);
    const share = (trunk: Trunk) => loads.get(trunk.id) ?? 0;
    const [worst] = trunks.toSorted((a, b) => badness(a) - badness(b) || share(b) - share(a));
    return worst ? trunkElement(worst, trunks, loads.get(worst.id), view) : [];
  });
}

function trunkElement(trunk: Trunk, all: Trunk[], share: number | undefined, view: View) {
  const { id, from, to, state, sources } = trunk;
  const { colourBy, path = [], selectedId, lit } = view;
  const isLit = all.some((other) => path.includes(other.id));
  const byState = { label: trunkLabel(trunk, all), tone: OPER_STATUSES[state].tone };
  const byLoad =
    share === undefined
      ? { tone: 'neutral' }
      : { label: formatShare(share), tone: loadTone(share) };

  return {
    data: {
      id,
      source: view.shownAs(from.nodeId),
      target: view.shownAs(to.nodeId),
      width: trunkWidth(trunk),
      ...byState,
      ...(colourBy === 'load' && state === 'up' && byLoad),
    },
    classes: classesOf({
      trunk: true,
      [state]: true,
      drawn: sources.every((source) => source === 'drawn'),
      chosen: all.some((other) => other.id === selectedId),
      lit: isLit,
      faded: lit.size > 0 && !isLit,
    }),
  };
}

function trunkLabel({ state, kind }: Trunk, all: readonly Trunk[]): string {
  if (all.length > 1) {
    const alike = all.filter((other) => other.state === state).length;
    return state === 'up' ? `× ${all.length}` : `${alike} of ${all.length} ${state}`;
  }
  if (state !== 'up') return state === 'down' ? 'Down' : '?';
  return kind === 'tunnel' ? 'VP' : '';
}

function logicalElements({ topology, regions, shownAs, lit }: View): ElementDefinition[] {
  const drawn = new Set([...topology.nodes, ...regions.groups].map(({ id }) => id));
  return topology.logicalLinks
    .map(({ id, from, to }) => ({ id, source: shownAs(from), target: shownAs(to) }))
    .filter(({ source, target }) => source !== target && drawn.has(source) && drawn.has(target))
    .map((data) => ({ data, classes: classesOf({ logical: true, faded: lit.size > 0 }) }));
}
