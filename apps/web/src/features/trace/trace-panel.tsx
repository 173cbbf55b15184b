import type { Connection } from '@atm-console/contract';
import { useApi } from '../../api';
import { TextLink } from '../../components/link';
import { Panel } from '../../components/panel';
import { paths } from '../../components/paths';
import { Loaded } from '../../components/states';
import { Paths } from './paths';

export function TracePanel({ connection }: { connection: Connection }) {
  const query = { connectionId: connection.id };
  const read = useApi('GET /trace', { query });
  return (
    <Panel title="Trace" actions={<TextLink href={paths.trace(query)}>Show on the map</TextLink>}>
      <Loaded query={read}>{(trace) => <Paths trace={trace} except={connection.id} />}</Loaded>
    </Panel>
  );
}
