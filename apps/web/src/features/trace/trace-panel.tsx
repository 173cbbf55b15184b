import type { Connection } from '@atm-console/contract';
import { Stack } from '@mantine/core';
import { useApi } from '../../api';
import { TextLink } from '../../components/ui/link';
import { Panel } from '../../components/ui/panel';
import { paths } from '../../components/ui/paths';
import { Loaded } from '../../components/ui/states';
import { CheckNow } from './check-now';
import { Paths } from './paths';

export function TracePanel({ connection }: { connection: Connection }) {
  const query = { connectionId: connection.id };
  const read = useApi('GET /trace', { query });
  return (
    <Panel title="Trace" actions={<TextLink href={paths.trace(query)}>Show on the map</TextLink>}>
      <Loaded query={read}>
        {(trace) => (
          <Stack gap="sm">
            <Paths trace={trace} except={connection.id} />
            <CheckNow query={query} trace={trace} />
          </Stack>
        )}
      </Loaded>
    </Panel>
  );
}
