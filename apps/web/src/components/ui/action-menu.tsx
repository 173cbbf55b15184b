import type { Role } from '@atm-console/contract';
import { ActionIcon, Menu } from '@mantine/core';
import { IconDots, type Icon } from '@tabler/icons-react';
import { useRoleCheck } from '../../api';
import { AppLink } from './link';

export type Action = {
  label: string;
  icon?: Icon;
  /** The least role that is offered it. */
  role?: Role;
  danger?: boolean;
} & ({ href: string } | { onClick: () => void });

/** A false entry is left out, so that `condition && { … }` can be listed. */
export type Actions = readonly (Action | false)[];

/** Picks the actions that this user may take. */
export function useOfferedActions(): (actions: Actions) => Action[] {
  const isOffered = useRoleCheck();
  return (actions) => actions.filter((action) => action !== false).filter(isOffered);
}

interface ActionMenuProps {
  label: string;
  actions: Actions;
  /** To sit in a row of a grid, rather than among a page's buttons. */
  compact?: boolean;
}

/** A "…" button with a menu. Nothing if the user may take none of the actions. */
export function ActionMenu({ label, actions, compact }: ActionMenuProps) {
  const offered = useOfferedActions()(actions);
  if (offered.length === 0) return null;
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <ActionIcon
          aria-label={label}
          {...(compact ? { size: 24 } : { size: 'input-sm', variant: 'default' })}
        >
          <IconDots size={16} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        {offered.map((action) => (
          <ActionItem key={action.label} action={action} />
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

function ActionItem({ action }: { action: Action }) {
  const shared = {
    children: action.label,
    leftSection: action.icon && <action.icon size={16} />,
    c: action.danger ? 'var(--mantine-color-error)' : undefined,
  };
  return 'href' in action ? (
    <Menu.Item component={AppLink} href={action.href} {...shared} />
  ) : (
    <Menu.Item onClick={action.onClick} {...shared} />
  );
}
