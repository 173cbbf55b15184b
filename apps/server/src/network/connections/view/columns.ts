import { CATEGORY_NAMES, formatAtmAddress, formatIdentifier } from '@atm-console/atm';
import type { Connection } from '@atm-console/contract';
import { instanceSortKey } from '@atm-console/mib';
import { searchText, toJson } from '../../../platform/store';
import { formerKey, instanceOf, levelOf, type Circuit } from '../../inventory';
import type { ConnectionView, ObservedColumns } from '../schema';

type Labels = Pick<Connection, 'name' | 'customer' | 'notes'>;

const NO_LABELS: Labels = { name: '', customer: '', notes: '' };

export function labelColumns(given: Partial<Labels>, former = NO_LABELS) {
  const { name = former.name, customer = former.customer, notes = former.notes } = given;
  return { name, customer, notes, label_search: searchText(name, customer, notes) };
}

export function observedColumns(
  view: ConnectionView,
  found: Circuit | null,
  drift: Connection['drift'],
): ObservedColumns {
  const { from, kind, state, traffic } = view;
  const links = view.hops?.flatMap(({ entry, exit }) => [entry ?? [], exit ?? []].flat());
  const ends = (links ?? [from, ...view.leaves]).flatMap((end) => [
    end.portName,
    end.vpi !== undefined && formatIdentifier({ vpi: end.vpi, vci: end.vci }),
  ]);
  const addresses = view.leaves.flatMap(({ atmAddress }) =>
    atmAddress ? [atmAddress, formatAtmAddress(atmAddress)] : [],
  );

  return {
    found: found && toJson(found),
    data: toJson(view),
    kind,
    level: levelOf(from),
    state,
    drift,
    category: traffic?.category ?? null,
    pcr: traffic?.pcr ?? null,
    sort_key: instanceSortKey(instanceOf({ ...from, portKey: formerKey(from.portKey) })),
    search: searchText(
      ...ends,
      ...addresses,
      kind,
      state,
      traffic && CATEGORY_NAMES[traffic.category],
    ),
  };
}
