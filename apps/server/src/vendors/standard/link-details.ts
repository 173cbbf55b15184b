/** What a link holds beyond what a connection is defined by. A restore makes it again. */
import type { Values } from '@atm-console/mib';
import { restorable } from '../../devices/changes';
import { requireTable } from '../../devices/polling';
import type { Circuit, HeldLink, LinkDetails, SourceRow } from '../../network/inventory';
import type { LinkTable } from './tables';

function restorableColumns(
  row: SourceRow,
  without: readonly (string | undefined)[],
): Values | undefined {
  const kept = Object.entries(restorable(requireTable(row.table), row.values)).filter(
    ([column]) => !without.includes(column),
  );
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

export function detailsOf(
  { status, receive, transmit, admin, aal }: LinkTable,
  link: HeldLink,
  kind: Circuit['kind'],
): LinkDetails | undefined {
  const { values } = link.row;
  const ending = kind === 'terminated' ? aal : undefined;
  let columns = restorableColumns(link.row, [
    ...[status, receive, transmit, admin],
    ...Object.values(ending ?? {}),
  ]);

  // These may be at their defaults, which are not what a new connection gets.
  if (kind === 'soft-pvc' && link.admin === 'down') columns = { ...columns, [admin]: 'down' };
  if (ending && values[ending.receiveSize] !== values[ending.transmitSize])
    columns = { ...columns, [ending.receiveSize]: values[ending.receiveSize] };

  const [settingsRow] = link.otherRows ?? [];
  const settings = settingsRow && restorableColumns(settingsRow, []);
  return columns || settings ? { columns, settings } : undefined;
}
