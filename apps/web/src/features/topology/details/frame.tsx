import { Button, CloseButton, Group, Text, Title } from '@mantine/core';
import { useEffect, useRef, type ReactNode } from 'react';
import { useOfferedActions, type Actions } from '../../../components/ui/action-menu';
import { AppLink } from '../../../components/ui/link';
import classes from '../topology.module.css';

interface FrameProps {
  /** "Trunk" */
  kind: string;
  title: string;
  badges?: ReactNode;
  actions: Actions;
  onClose: () => void;
  children: ReactNode;
}

/** The side panel. It takes the focus when it opens, and gives it back when it closes. */
export function Frame({ kind, title, badges, actions, onClose, children }: FrameProps) {
  const offered = useOfferedActions()(actions);
  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    panel.current?.focus({ preventScroll: true });
    return () => {
      const isFocusLost = document.activeElement === document.body;
      if (isFocusLost && opener instanceof HTMLElement) opener.focus();
    };
  }, []);

  return (
    <aside
      ref={panel}
      className={classes.details}
      aria-label={`${kind} ${title}`}
      tabIndex={-1}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <header>
        <div>
          <Text size="xs" c="dimmed">
            {kind}
          </Text>
          <Title order={2} fz="lg">
            {title}
          </Title>
          {badges && (
            <Group gap={6} mt={6}>
              {badges}
            </Group>
          )}
        </div>
        <CloseButton aria-label="Close the details" onClick={onClose} />
      </header>
      <div className={classes.sections} tabIndex={0}>
        {children}
      </div>
      {offered.length > 0 && (
        <footer>
          {offered.map((action) => {
            const look = {
              size: 'xs',
              variant: 'default',
              c: action.danger ? 'var(--bad)' : undefined,
            };
            return 'href' in action ? (
              <Button key={action.label} {...look} component={AppLink} href={action.href}>
                {action.label}
              </Button>
            ) : (
              <Button key={action.label} {...look} onClick={action.onClick}>
                {action.label}
              </Button>
            );
          })}
        </footer>
      )}
    </aside>
  );
}

export function Section({ title, children }: { title: ReactNode; children: ReactNode }) {
  return (
    <section>
      <Title order={3} mb={6}>
        {title}
      </Title>
      {children}
    </section>
  );
}
