import type { Connection } from '@atm-console/contract';
import {
  descriptorAt,
  linkAt,
  type Branch,
  type Call,
  type Circuit,
  type HeldLink,
  type Inventory,
} from '../../inventory';
import { descriptorsAt, leafKey, leavesOf, placesOf } from '../circuit';
import { callName, crossConnectName, descriptorName, linkName, targetName } from '../names';
import { serves, type Holding } from '../holding';

export interface CircuitDrift {
  readonly kind: NonNullable<Connection['drift']>;
  readonly differences: string[];
}

/** How a device differs from what was provisioned on it, if it does. */
export function driftOf(
  intent: Circuit,
  inventory: Inventory,
  holding: Holding,
): CircuitDrift | undefined {
  const absent = [
    ...absentLinks(intent, inventory, holding),
    ...absentLeaves(intent, inventory, holding),
  ];
  const altered = [
    ...[...holding.links, ...holding.doubtful].flatMap((link) =>
      alteredLink(intent, inventory, link),
    ),
    ...(holding.found ? alteredCircuit(intent, holding.found, inventory) : []),
  ];

  const differences = [...absent, ...altered];
  if (differences.length === 0) return undefined;
  if (!holding.found && holding.links.length === 0) return { kind: 'missing', differences };
  return { kind: absent.length > 0 ? 'half-present' : 'altered', differences };
}

function absentLinks(intent: Circuit, inventory: Inventory, { taken }: Holding): string[] {
  return placesOf(intent).flatMap((place) => {
    const link = linkAt(inventory, place);
    if (!link) return `${linkName(inventory, place)} is gone.`;
    return taken.includes(link)
      ? `${linkName(inventory, place)} is used by another connection.`
      : [];
  });
}

function leafName(inventory: Inventory, { from }: Circuit, leaf: Branch | Call): string {
  return `The ${'place' in leaf ? crossConnectName(inventory, from, leaf.place) : callName(inventory, from, leaf)}`;
}

function absentLeaves(intent: Circuit, inventory: Inventory, { found }: Holding): string[] {
  const present = new Set(leavesOf(found).map(leafKey));
  const absent = leavesOf(intent).filter((leaf) => !present.has(leafKey(leaf)));
  return absent.map((leaf) => `${leafName(inventory, intent, leaf)} is gone.`);
}

function alteredLink(intent: Circuit, inventory: Inventory, link: HeldLink): string[] {
  const name = linkName(inventory, link.place);
  const wanted = descriptorsAt(intent, link.place);

  const traffic = (['receive', 'transmit'] as const).flatMap((direction) => {
    const held = descriptorAt(inventory, link[direction]);
    if (serves(held, wanted[direction])) return [];
    return `${name} ${direction}s ${descriptorName(held)}, not ${descriptorName(wanted[direction])}.`;
  });
  return link.active ? traffic : [`${name} is out of service.`, ...traffic];
}

function alteredCircuit(intent: Circuit, found: Circuit, inventory: Inventory): string[] {
  if (intent.kind === 'terminated' && found.kind === 'terminated') {
    const name = linkName(inventory, intent.from);
    return [
      ...alteredAdmin(name, intent, found),
      ...alteredSettings(`${name} has AAL`, intent.aal, found.aal),
    ];
  }

  const wanted = new Map(leavesOf(intent).map((leaf) => [leafKey(leaf), leaf]));
  return leavesOf(found).flatMap((leaf) => {
    const meant = wanted.get(leafKey(leaf));
    const name = leafName(inventory, intent, meant ?? leaf);
    if (!meant) return `${name} was added.`;
    const call = 'address' in leaf && 'address' in meant ? alteredCall(name, meant, leaf) : [];
    return [...alteredAdmin(name, meant, leaf), ...call];
  });
}

function alteredAdmin(name: string, meant: { enabled: boolean }, found: { enabled: boolean }) {
  return meant.enabled === found.enabled
    ? []
    : [`${name} was ${found.enabled ? 'brought up' : 'taken down'}.`];
}

function alteredCall(name: string, meant: Call, found: Call): string[] {
  const isSameTarget =
    targetName(meant) === targetName({ ...found, target: meant.target && found.target });
  return [
    ...(isSameTarget ? [] : [`${name} calls ${targetName(found)} instead.`]),
    ...alteredSettings(`${name} has retry`, meant.retry, found.retry),
  ];
}

type Settings = Readonly<Record<string, string | number | undefined>>;

function alteredSettings(subject: string, meant: Settings = {}, found: Settings = {}): string[] {
  return Object.entries(meant)
    .filter(
      ([key, value]) => value !== undefined && found[key] !== undefined && found[key] !== value,
    )
    .map(([key, value]) => `${subject} ${key} ${found[key]}, not ${value}.`);
}
