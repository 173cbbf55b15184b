/** Which port of a device each port on record is taken to be. */
import type { IdentityReview, PortMapping } from '@atm-console/contract';
import { groupBy } from '../../platform/group-by';
import { fieldProblem } from '../../platform/problem';

type Proposal = Pick<IdentityReview['oldPorts'][number], 'proposed' | 'proposedBy'>;

/** "ATM3/1" is port "1" of the card "ATM3/". */
function cardAndPort(name: string): [card: string, port: string] {
  const [, card = name, port = ''] = /^(.*?)(\d+)$/s.exec(name) ?? [];
  return [card, port];
}

const { compare } = new Intl.Collator('en', { numeric: true });

/** The same name, or else the same port of the next card that no old port is on. */
export function propose(old: readonly string[], fresh: readonly string[]): Map<string, Proposal> {
  const cardsOf = (names: readonly string[]) =>
    groupBy(names.toSorted(compare), (name) => cardAndPort(name)[0]);
  const [oldCards, newCards] = [cardsOf(old), cardsOf(fresh)];
  const kindOf = (card: string) => card.replace(/\d+/g, '');
  const unpaired = [...newCards.keys()].filter((card) => !oldCards.has(card));
  const partners = new Map<string, string>();
  for (const card of [...oldCards.keys()].filter((one) => !newCards.has(one))) {
    const at = unpaired.findIndex((other) => kindOf(other) === kindOf(card));
    if (at >= 0) partners.set(card, unpaired.splice(at, 1).join());
  }

  const names = new Set(fresh);
  return new Map(
    old.map((name): [string, Proposal] => {
      if (names.has(name)) return [name, { proposed: name, proposedBy: 'name' }];
      const [card, port] = cardAndPort(name);
      const proposed = `${partners.get(card)}${port}`;
      return names.has(proposed)
        ? [name, { proposed, proposedBy: 'position' }]
        : [name, { proposed: null, proposedBy: null }];
    }),
  );
}

/**
 * The new name of each old port. One that goes nowhere keeps its name, unless a new port has that
 * name and would be taken for it.
 */
export function resolve(
  mapping: PortMapping,
  old: readonly string[],
  fresh: readonly string[],
): Map<string, string> {
  const targets = mapping.map(({ to }) => to);
  const errors = mapping.flatMap(({ from, to }, position) => {
    const error = (field: string, message: string) => ({
      field: `portMap.${position}.${field}`,
      message,
    });
    if (!old.includes(from)) return error('from', `“${from}” is not among the ports to map.`);
    if (mapping.findIndex((other) => other.from === from) < position)
      return error('from', `${from} is mapped twice.`);
    if (to === null) return [];
    if (!fresh.includes(to)) return error('to', `The device has no ATM port named “${to}”.`);
    return targets.indexOf(to) < position ? error('to', `Two old ports are mapped to ${to}.`) : [];
  });
  if (errors.length > 0) throw fieldProblem(422, ...errors);

  const given = new Map(mapping.map(({ from, to }) => [from, to]));
  const nowhere = (name: string) => (fresh.includes(name) ? `${name} (old)` : name);
  return new Map(
    old.map((name) => {
      const isDisplaced = given.has(name) || targets.includes(name);
      return [name, given.get(name) ?? (isDisplaced ? nowhere(name) : name)];
    }),
  );
}
