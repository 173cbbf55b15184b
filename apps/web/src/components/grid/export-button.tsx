import type { MAX_PAGE_SIZE } from '@atm-console/contract';
import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useState } from 'react';
import { countOf, formatTime } from '../format';
import { notify, notifyError } from '../notify';
import { downloadCsv, toCsv } from './csv';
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

/** Saves every row that matches the filters, not only those on the page. */
export function ExportButton<Item>(props: ExportButtonProps<Item>) {
  const { label, columns, rowKey, fetchPage, disabled } = props;
  const [percent, setPercent] = useState<number>();

  async function exportAll() {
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
    const name = `${label} ${formatTime(Date.now())}`.toLowerCase().replace(/\W+/g, '-');
    downloadCsv(`${name}.csv`, toCsv([columns.map(({ header }) => header), ...lines]));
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
    <Button
      variant="default"
      size="xs"
      leftSection={<IconDownload size={14} />}
      disabled={disabled || percent !== undefined}
      onClick={start}
    >
      {percent === undefined ? 'Export CSV' : `Exporting ${percent}%`}
    </Button>
  );
}
