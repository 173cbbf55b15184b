import { NavLink, Text } from '@mantine/core';
import { useLocation } from '@tanstack/react-router';
import { Suspense } from 'react';
import { NAVIGATION_GROUPS, useSlot } from '../components/slots/feature';
import { AppLink } from '../components/ui/link';
import { pages } from './features';
import classes from './shell.module.css';

export function Navigation({ onNavigate }: { onNavigate: () => void }) {
  const entries = useSlot('navigation');
  const under = useLocation({
    select: ({ pathname }) => pages.find(({ path }) => path === pathname)?.under,
  });
  const linksOf = (group?: string) =>
    entries
      .filter((entry) => entry.group === group)
      .map((entry) => (
        <NavLink
          key={entry.href}
          component={AppLink}
          href={entry.href}
          aria-current={entry.href === under || undefined}
          className={classes.link}
          noWrap
          label={entry.label}
          leftSection={<entry.icon size={18} stroke={1.75} aria-hidden />}
          rightSection={
            entry.badge && (
              <Suspense>
                <entry.badge />
              </Suspense>
            )
          }
          onClick={onNavigate}
        />
      ));

  return (
    <>
      <div>{linksOf()}</div>
      {NAVIGATION_GROUPS.map((group) => (
        <div key={group} role="group" aria-label={group}>
          <Text className={classes.group} size="xs" aria-hidden>
            {group}
          </Text>
          {linksOf(group)}
        </div>
      ))}
    </>
  );
}
