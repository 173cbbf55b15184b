import { StatusBadge, type Status } from '../ui/status';

/** A grid's column of badges, which lose their colour while the list is stale. */
export function statusColumn<Item>(header: string, statusOf: (item: Item) => Status) {
  return {
    header,
    value: (item: Item) => statusOf(item).label,
    cell: (item: Item, { stale }: { stale: boolean }) => (
      <StatusBadge {...statusOf(item)} stale={stale} />
    ),
  };
}
