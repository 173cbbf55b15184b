import type { Connection } from '@atm-console/contract';
import { CircuitPicture } from './circuit-picture';
import { useNetwork } from './use-network';
import { switchesBetween } from '../../components/network/connection-words';

/** The picture of a connection that exists, with the aliases of its ports. */
export function LivePicture({ connection }: { connection: Connection }) {
  const network = useNetwork([connection.from, ...connection.leaves]);
  return (
    <CircuitPicture
      circuit={{ ...connection, between: switchesBetween(connection) }}
      aliasOf={(end) => network.portAt(end)?.alias}
    />
  );
}
