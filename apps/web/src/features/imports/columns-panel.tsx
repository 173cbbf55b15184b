import type { ImportKind } from '@atm-console/contract';
import { Button } from '@mantine/core';
import { useApi } from '../../api';
import { downloadCsv } from '../../components/grid/csv';
import { Facts, Panel } from '../../components/ui/panel';
import { Loaded } from '../../components/ui/states';

export function ColumnsPanel({ kind }: { kind: ImportKind }) {
  const format = useApi('GET /import-formats/{kind}', { params: { kind } });
  // Saving adds the byte order mark.
  const sample = format.data?.sample.replace(/^\uFEFF/, '');
  const download = sample && (
    <Button variant="default" size="xs" onClick={() => downloadCsv(`${kind}-sample.csv`, sample)}>
      Download a sample
    </Button>
  );

  return (
    <Panel title="Columns" actions={download}>
      <Loaded query={format}>
        {({ columns }) => (
          <Facts
            facts={Object.fromEntries(
              columns.map(({ header, help, required }) => [
                required ? `${header} (required)` : header,
                help,
              ]),
            )}
          />
        )}
      </Loaded>
    </Panel>
  );
}
