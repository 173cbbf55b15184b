import type { MAX_PAGE_SIZE, RouteKey } from '@atm-console/contract';
import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { send } from '../../api/client';
import { countOf, formatTime } from '../ui/format';
import { notify, notifyError } from '../ui/notify';
import { downloadCsv } from './csv';
import type { Column } from './types';

/** Typed rather than imported, which would bring the contract's schemas into the browser. */
export const LARGEST_PAGE: typeof MAX_PAGE_SIZE = 1000;

interface ExportButtonProps<Item> {
  label: string;
  columns: readonly Column<Item>[];
  rowKey: (item: Item) => string;
  fetchPage: (page: { limit: number; offset: number }) => Promise<{ items: Item[]; total: number }>;
  disabled: boolean;
}

const LOOK = { variant: 'default', size: 'xs', leftSection: <IconDownload size={14} /> };

/** Saves the file that the server makes of the rows that match the filters. */
export function ServerExportButton(props: { route: RouteKey; query: object; disabled: boolean }) {
  const { route, query, disabled } = props;
  const save = useMutation({
    mutationFn: () => send<string>(route, { query }),
    onSuccess: (csv) => downloadCsv(fileNameOf(route.replace(/.*\//, '')), csv),
    onError: notifyError,
  });
  return (
    <Button {...LOOK} disabled={disabled} loading={save.isPending} onClick={() => save.mutate()}>
      Export CSV
    </Button>
  );
}

function fileNameOf(label: string): string {
  return `${`${label} ${formatTime(Date.now())}`.toLowerCase().replace(/\W+/g, '-')}.csv`;
}

/** Saves every row that matches the filters, not only those on the page. */
export function ExportButton<Item>(props: ExportButtonProps<Item>) {
  const { label, columns, rowKey, fetchPage, disabled } = props;
  const [percent, setPercent] = useState<number>();

  async function exportAll() {
    // Every page has a grid, and few visits export one.
    const { writeCsv } = await import('@atm-console/files/csv');
    const rows = new Map<string, Item>();
    const totals = new Set<number>();
    for (let offset = 0, total = 1; offset < total; offset += LARGEST_PAGE) {
      setPercent(Math.floor((100 * offset) / total));
      const page = await fetchPage({ limit: LARGEST_PAGE, offset });
      for (const item of page.items) rows.set(rowKey(item), item);
      total = page.total;
      totals.add(total);
    }

    const lines = [...rows.values()].map((item) => columns.map(({ value }) => value(item)));
    downloadCsv(fileNameOf(label), writeCsv([columns.map(({ header }) => header), ...lines]));
    if (totals.size > 1 || !totals.has(rows.size)) {
      const saved = countOf(rows.size, 'row');
      notify(`The list changed during the export, so its ${saved} may not be all.`, 'warning');
    }
  }

  function start() {
    exportAll()
      .catch(notifyError)
      .finally(() => setPercent(undefined));
  }

  return (
    <Button {...LOOK} disabled={disabled || percent !== undefined} onClick={start}>
      {percent === undefined ? 'Export CSV' : `Exporting ${percent}%`}
    </Button>
  );
}
