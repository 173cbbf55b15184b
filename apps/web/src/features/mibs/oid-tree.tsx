import { MAX_PAGE_SIZE, type MibNodeDetail, type MibTreeNode } from '@atm-console/contract';
import { Text } from '@mantine/core';
import { IconChevronDown, IconChevronRight } from '@tabler/icons-react';
import { useId, useState, type KeyboardEvent } from 'react';
import { useApi } from '../../api';
import { countOf } from '../../components/ui/format';
import { ReadFailure } from '../../components/ui/states';
import { KINDS } from './kinds';
import classes from './mibs.module.css';

/** The way to both places where modules live, which would otherwise take five clicks. */
const OPEN_AT_FIRST = ['org', 'dod', 'internet', 'mgmt', 'mib-2', 'private', 'enterprises'];

interface TreeState {
  selected: string | undefined;
  isOpen(node: MibTreeNode): boolean;
  setOpen(oid: string, open: boolean): void;
  select(oid: string): void;
}

interface OidTreeProps {
  selected: MibNodeDetail | undefined;
  onSelect: (oid: string) => void;
}

/** A tree view as WAI-ARIA describes it, which fetches each branch as it is opened. */
export function OidTree({ selected, onSelect }: OidTreeProps) {
  const [choices, setChoices] = useState<Partial<Record<string, boolean>>>({});
  const [revealed, setRevealed] = useState<string>();
  if (selected && selected.oid !== revealed) {
    setRevealed(selected.oid);
    setChoices({
      ...choices,
      ...Object.fromEntries(selected.ancestors.map(({ oid }) => [oid, true])),
    });
  }

  const state: TreeState = {
    selected: selected?.oid,
    isOpen: ({ oid, name }) => choices[oid] ?? OPEN_AT_FIRST.includes(name),
    setOpen: (oid, open) => setChoices((earlier) => ({ ...earlier, [oid]: open })),
    select: onSelect,
  };
  return (
    <ul className={classes.list} role="tree" aria-label="OID tree">
      <Children parent="" depth={0} state={state} />
    </ul>
  );
}

interface ChildrenProps {
  parent: string;
  depth: number;
  state: TreeState;
}

function Children({ parent, depth, state }: ChildrenProps) {
  const children = useApi('GET /mib/nodes', { query: { parent, limit: MAX_PAGE_SIZE } });
  const { items = [], total = 0 } = children.data ?? {};
  return (
    <>
      {items.map((node, position) => (
        <Item
          key={node.oid}
          node={node}
          arcs={node.oid.slice(parent ? parent.length + 1 : 0)}
          isFirst={depth === 0 && position === 0}
          depth={depth}
          state={state}
        />
      ))}
      {(children.isError || total > items.length) && (
        <li role="none">
          <ReadFailure query={children} />
          {total > items.length && (
            <Text size="xs">Search to find the other {countOf(total - items.length, 'node')}.</Text>
          )}
        </li>
      )}
    </>
  );
}

interface ItemProps {
  node: MibTreeNode;
  arcs: string;
  isFirst: boolean;
  depth: number;
  state: TreeState;
}

function Item({ node, arcs, isFirst, depth, state }: ItemProps) {
  const { oid, name, kind, childCount } = node;
  const isOpen = childCount > 0 ? state.isOpen(node) : undefined;
  const isSelected = oid === state.selected;
  const groupId = useId();
  const Chevron = isOpen ? IconChevronDown : IconChevronRight;
  const Glyph = KINDS[kind].icon;

  function onKeyDown(event: KeyboardEvent<HTMLElement>) {
    const { key, currentTarget, altKey, ctrlKey, metaKey } = event;
    if (altKey || ctrlKey || metaKey) return;
    const neighbour = neighbourOf(currentTarget, key, isOpen);
    if (neighbour) neighbour.focus();
    else if (key === 'Enter' || key === ' ') state.select(oid);
    else if (key === 'ArrowRight' || key === 'ArrowLeft') state.setOpen(oid, key === 'ArrowRight');
    else return;
    event.preventDefault();
  }

  return (
    <li role="none">
      <div
        role="treeitem"
        aria-expanded={isOpen}
        aria-selected={isSelected}
        aria-owns={isOpen ? groupId : undefined}
        tabIndex={isSelected || isFirst ? 0 : -1}
        onKeyDown={onKeyDown}
        ref={isSelected ? reveal : undefined}
        className={classes.item}
        style={{ paddingLeft: 2 + depth * 10 }}
        title={`${KINDS[kind].label} ${name}`}
        onClick={() => {
          state.select(oid);
          state.setOpen(oid, isSelected ? !isOpen : true);
        }}
      >
        <Chevron
          size={14}
          aria-hidden
          visibility={isOpen === undefined ? 'hidden' : undefined}
          onClick={(event) => {
            event.stopPropagation();
            state.setOpen(oid, !isOpen);
          }}
        />
        <Glyph size={14} aria-hidden />
        <span className={classes.name}>{name}</span>
        <span className={classes.aside}>{arcs}</span>
      </div>
      {isOpen && (
        <ul role="group" id={groupId}>
          <Children parent={oid} depth={depth + 1} state={state} />
        </ul>
      )}
    </li>
  );
}

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

/** Where a key moves the focus to, if it does. */
function neighbourOf(item: HTMLElement, key: string, isOpen: boolean | undefined) {
  const selector = '[role="treeitem"]';
  const shown = [...(item.closest('[role="tree"]')?.querySelectorAll<HTMLElement>(selector) ?? [])];
  const at = shown.indexOf(item);
  const targets: Partial<Record<string, HTMLElement | null | false>> = {
    ArrowDown: shown[at + 1] ?? item,
    ArrowUp: shown[at - 1] ?? item,
    Home: shown[0],
    End: shown.at(-1),
    ArrowRight: isOpen && item.nextElementSibling?.querySelector<HTMLElement>(selector),
    ArrowLeft:
      !isOpen &&
      item.closest('[role="group"]')?.parentElement?.querySelector<HTMLElement>(selector),
  };
  return targets[key] || undefined;
}
