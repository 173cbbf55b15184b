import { ActionIcon, Checkbox, VisuallyHidden } from '@mantine/core';
import { IconChevronDown, IconChevronRight } from '@tabler/icons-react';
import type { KeyboardEvent, MouseEvent, ReactNode } from 'react';
import { ActionMenu, useOfferedActions } from '../ui/action-menu';
import { formatNumber } from '../ui/format';
import { TextLink } from '../ui/link';
import { useGo } from '../ui/location';
import classes from './grid.module.css';
import { HeaderCell } from './header-cell';
import type { Column, RowOptions } from './types';
import type { GridState } from './use-grid-state';

interface GridTableProps<Item> extends RowOptions<Item> {
  label: string;
  columns: readonly Column<Item>[];
  items: readonly Item[];
  state: GridState;
  stale: boolean;
}

export function GridTable<Item>(props: GridTableProps<Item>) {
  const { label, columns, items, state, rowKey, rowActions, expand, bulkActions } = props;
  const offered = useOfferedActions();
  const hasActions = items.some((item) => offered(rowActions?.(item) ?? []).length > 0);
  const keys = items.map(rowKey);
  const all = keys.every(state.selected.has);

  return (
    <table className={classes.table} aria-label={label}>
      <thead>
        <tr>
          {bulkActions && (
            <th data-control>
              <Checkbox
                size="xs"
                aria-label="Select all on this page"
                checked={all}
                indeterminate={!all && keys.some(state.selected.has)}
                onChange={() => state.selected.replace(all ? [] : keys)}
              />
            </th>
          )}
          {expand && <ControlHeader name="Details" />}
          {columns.map((column, position) => (
            <HeaderCell key={position} column={column} state={state} />
          ))}
          {hasActions && <ControlHeader name="Actions" />}
        </tr>
      </thead>
      <tbody onKeyDown={moveBetweenRows}>
        {items.map((item) => (
          <GridRow
            key={rowKey(item)}
            {...props}
            rowActions={hasActions ? rowActions : undefined}
            item={item}
          />
        ))}
      </tbody>
    </table>
  );
}

function ControlHeader({ name }: { name: string }) {
  return (
    <th data-control>
      <VisuallyHidden>{name}</VisuallyHidden>
    </th>
  );
}

function GridRow<Item>(props: GridTableProps<Item> & { item: Item }) {
  const { item, columns, state, stale, rowKey, rowHref, rowActions, expand, bulkActions } = props;
  const go = useGo();
  const key = rowKey(item);
  const name = columns[0]?.value(item) ?? key;
  const href = rowHref?.(item);
  const details = expand?.(item);
  const unfolded = Boolean(details) && state.unfolded.has(key);
  const selected = Boolean(bulkActions) && state.selected.has(key);
  const Chevron = unfolded ? IconChevronDown : IconChevronRight;

  function onClick(event: MouseEvent) {
    if (!isPlainClick(event)) return;
    if (href) go(href);
    else if (details) state.unfolded.toggle(key);
  }

  return (
    <>
      <tr data-clickable={Boolean(href ?? details)} data-selected={selected} onClick={onClick}>
        {bulkActions && (
          <td data-control>
            <Checkbox
              size="xs"
              aria-label={`Select ${name}`}
              checked={selected}
              onChange={() => state.selected.toggle(key)}
            />
          </td>
        )}
        {expand && (
          <td data-control>
            {details && (
              <ActionIcon
                size={24}
                aria-label={`Details of ${name}`}
                aria-expanded={unfolded}
                onClick={() => state.unfolded.toggle(key)}
              >
                <Chevron size={15} />
              </ActionIcon>
            )}
          </td>
        )}
        {columns.map((column, position) => (
          <td
            key={position}
            data-numeric={column.numeric}
            data-wrap={column.wrap ?? column.truncate}
            data-secondary={column.secondary}
          >
            {href && position === 0 ? (
              <TextLink href={href} fw={500}>
                {contentOf(column, item, stale)}
              </TextLink>
            ) : (
              contentOf(column, item, stale)
            )}
          </td>
        ))}
        {rowActions && (
          <td data-control data-actions>
            <ActionMenu compact label={`Actions for ${name}`} actions={rowActions(item)} />
          </td>
        )}
      </tr>
      {unfolded && (
        <tr className={classes.details}>
          <td colSpan={columns.length + [bulkActions, expand, rowActions].filter(Boolean).length}>
            {details}
          </td>
        </tr>
      )}
    </>
  );
}

function contentOf<Item>(column: Column<Item>, item: Item, stale: boolean): ReactNode {
  const { cell, value, truncate } = column;
  const content = cell ? cell(item, { stale }) : value(item);
  if (typeof content === 'number') return formatNumber(content);
  if (!content) return <span className={classes.blank}>–</span>;
  if (!truncate) return content;
  return (
    <div className={classes.truncated} title={String(value(item) ?? '')}>
      {content}
    </div>
  );
}

/** Not a click on a control, in a menu that the row opened, or at the end of selecting text. */
function isPlainClick({ target, currentTarget }: MouseEvent): boolean {
  return (
    target instanceof Element &&
    currentTarget.contains(target) &&
    !target.closest('a, button, input, [data-control]') &&
    !window.getSelection()?.toString()
  );
}

/** The arrow keys move to the same control in the row above or below. */
function moveBetweenRows(event: KeyboardEvent<HTMLTableSectionElement>) {
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  const cell = event.target instanceof Element ? event.target.closest('td') : null;
  const rows = [...event.currentTarget.rows].filter((row) => row.className !== classes.details);
  const position = rows.findIndex((row) => row === cell?.parentElement);
  if (!step || !cell || position < 0) return;

  const next = rows[position + step]?.cells[cell.cellIndex];
  next?.querySelector<HTMLElement>('a, button, input')?.focus();
  event.preventDefault();
}
