import type { Link } from '@atm-console/contract';
import type { Column } from '../grid/types';
import { TextLink } from '../ui/link';
import { paths } from '../ui/paths';

/** For any grid whose rows may be part of a connection. */
export const connectionColumn: Column<Pick<Link, 'connection'>, never> = {
  header: 'Connection',
  truncate: true,
  value: ({ connection }) => connection?.name,
  cell: ({ connection }) =>
    connection && (
      <TextLink href={paths.connection(connection.id)}>{connection.name || 'Unnamed'}</TextLink>
    ),
};
