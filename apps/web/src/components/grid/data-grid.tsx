import type { Freshness, QueryOf, RouteKey } from '@atm-console/contract';
import { Box, Button, Group, Text } from '@mantine/core';
import { IconFilterOff } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useRef, type ReactNode } from 'react';
import type { ItemOf, ListRouteKey, SortOf } from '../../api';
import { send, type PathOf } from '../../api/client';
import { readOptions } from '../../api/query-client';
import { ReadAt, StaleNotice } from '../ui/freshness';
import { Empty, Loading, ReadFailure, type EmptyProps } from '../ui/states';
import { ExportButton, ServerExportButton } from './export-button';
import { GridFilters } from './grid-filters';
import { GridFooter } from './grid-footer';
import { GridTable } from './grid-table';
import classes from './grid.module.css';
import type { Columns, Filters, RowOptions } from './types';
import { useGridState } from './use-grid-state';

interface GridOptions<Key extends ListRouteKey> extends RowOptions<ItemOf<Key>> {
  /** What it lists, in the plural: "VCLs". It names the table and the CSV file. */
  label: string;
  route: Key;
  /** The part of the query that the user cannot change. */
  query?: Partial<QueryOf<Key>>;
  columns: Columns<Key>;
  filters?: Filters<Key>;
  defaultSort?: SortOf<Key>;
  pageSize?: number;
  /** Shown when there is nothing to list and no filter is to blame. */
  empty: EmptyProps;
  /** Buttons of size "xs" at the right of the filters. */
  actions?: ReactNode;
  /** Makes the CSV file in place of the columns, so that it can be imported again. */
  exportRoute?: Extract<RouteKey, `GET /exports/${string}`>;
  /** Without filters and export, for a short list inside another page. */
  bare?: boolean;
  /** Keeps the state of several grids on one page apart in the URL. */
  urlPrefix?: string;
}

type List<Item> = { items: Item[]; total: number } & (Freshness | { polledAt?: undefined });

/**
 * The one grid. It reads a list route, which sorts, filters and pages on the server, keeps its
 * state in the URL, updates live, and says how fresh polled data is.
 */
export function DataGrid<Key extends ListRouteKey>(props: GridOptions<Key> & PathOf<Key>) {
  const { label, route, params, columns, rowKey, bulkActions, bare } = props;
  const state = useGridState(props);
  const { page, size, setPage } = state;
  const requestFor = (range: { limit: number; offset: number }) => ({
    params,
    query: { ...state.matching, ...props.query, ...range },
  });
  const request = requestFor({ limit: size, offset: (page - 1) * size });
  const read = useQuery({
    ...readOptions<List<ItemOf<Key>>>(route, request),
    placeholderData: keepPreviousData,
  });
  const list = read.data;
  const freshness = list?.polledAt === undefined ? undefined : list;
  const items = list?.items ?? [];
  const selected = items.filter((item) => state.selected.has(rowKey(item)));

  const lastPage = list && !read.isPlaceholderData ? Math.ceil(list.total / size) || 1 : Infinity;
  useEffect(() => {
    if (page > lastPage) setPage(lastPage);
  }, [page, lastPage, setPage]);

  // Other rows start from the top. A live update of the same rows leaves the scroll alone.
  const scroller = useRef<HTMLDivElement>(null);
  const view = JSON.stringify(request);
  useEffect(() => void scroller.current?.scrollTo({ top: 0 }), [view]);

  return (
    <div className={classes.grid} data-long={items.length > 8 || undefined}>
      {!bare && (
        <Group className={classes.toolbar} gap="xs">
          <GridFilters state={state} label={label} />
          <Group ml="auto" gap="xs">
            {props.actions}
            {props.exportRoute ? (
              <ServerExportButton
                route={props.exportRoute}
                query={{ ...state.matching, ...props.query, sort: undefined }}
                disabled={items.length === 0}
              />
            ) : (
              <ExportButton
                label={label}
                columns={columns}
                rowKey={rowKey}
                fetchPage={(range) => send<List<ItemOf<Key>>>(route, requestFor(range))}
                disabled={items.length === 0}
              />
            )}
          </Group>
        </Group>
      )}
      <div className={classes.notices}>
        <ReadFailure query={read} />
        {freshness && <StaleNotice {...freshness} />}
      </div>
      {read.isPending && (
        <Box p="md">
          <Loading lines={6} />
        </Box>
      )}
      {list?.total === 0 &&
        (state.narrowed ? <NoMatch onClear={state.clearFilters} /> : <Empty {...props.empty} />)}
      {items.length > 0 && (
        <div
          ref={scroller}
          className={classes.scroller}
          tabIndex={0}
          aria-busy={read.isPlaceholderData}
        >
          <GridTable<ItemOf<Key>>
            {...props}
            columns={columns.filter((column) => !column.exportOnly)}
            items={items}
            state={state}
            stale={freshness?.stale ?? false}
          />
        </div>
      )}
      {bulkActions && selected.length > 0 && (
        <Group className={classes.selection} gap="xs">
          <Text fw={500} mr="xs">
            {selected.length} selected
          </Text>
          {bulkActions(selected, () => state.selected.replace([]))}
        </Group>
      )}
      {list && (list.total > 0 || freshness) && (
        <GridFooter state={state} total={list.total}>
          {freshness && <ReadAt polledAt={freshness.polledAt} />}
        </GridFooter>
      )}
    </div>
  );
}

function NoMatch({ onClear }: { onClear: () => void }) {
  return (
    <Empty
      icon={IconFilterOff}
      title="Nothing matches these filters"
      action={
        <Button variant="default" onClick={onClear}>
          Clear the filters
        </Button>
      }
    />
  );
}
