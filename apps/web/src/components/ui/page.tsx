import { Breadcrumbs, Group, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { AppLink, TextLink } from './link';
import classes from './page.module.css';

interface Destination {
  label: string;
  href: string;
}

export interface PageProps {
  title: string;
  /** The pages above this one. */
  breadcrumbs?: Destination[];
  /** A `StatusBadge` beside the title. */
  status?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  /** Links to sibling pages, of which the current one is marked. */
  tabs?: Destination[];
  /** Stacked with even gaps. A `DataGrid` that comes last fills the window's height. */
  children?: ReactNode;
}

export function Page(props: PageProps) {
  const { title, breadcrumbs, status, description, actions, tabs, children } = props;
  useDocumentTitle(`${title} · ATM Console`);
  return (
    <div className={classes.page}>
      <Group justify="space-between" mih={36}>
        <div>
          {breadcrumbs && (
            <Breadcrumbs fz="xs" mb={6} separatorMargin={6}>
              {breadcrumbs.map(({ label, href }) => (
                <TextLink key={href} href={href}>
                  {label}
                </TextLink>
              ))}
            </Breadcrumbs>
          )}
          <Group gap="sm">
            <Title order={1}>{title}</Title>
            {status}
          </Group>
          {description && (
            <Text component="div" c="dimmed" mt={2}>
              {description}
            </Text>
          )}
        </div>
        {actions && <Group gap="xs">{actions}</Group>}
      </Group>
      {tabs && (
        <nav className={classes.tabs} aria-label={`Tabs of ${title}`}>
          {tabs.map(({ label, href }) => (
            <AppLink key={href} href={href}>
              {label}
            </AppLink>
          ))}
        </nav>
      )}
      {children}
    </div>
  );
}
