import { AppShell, Box, Burger, Button, Group } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { Notifications } from '@mantine/notifications';
import { Outlet } from '@tanstack/react-router';
import { Suspense } from 'react';
import { ServerLostContext, useLiveUpdates } from '../api/use-live-updates';
import { Brand } from '../components/ui/brand';
import { DialogHost } from '../components/ui/dialog';
import { useSlot } from '../components/slots/feature';
import { Notice } from '../components/ui/status';
import { Time } from '../components/ui/time';
import { ClockBanner } from './clock-banner';
import { Navigation } from './navigation';
import { Search } from './search';
import classes from './shell.module.css';
import { ThemeToggle, UserMenu } from './user-menu';

const NAVIGATION_WIDTH = 200;

export function Shell() {
  const [menuOpened, menu] = useDisclosure();
  const headerItems = useSlot('headerItems');
  const { lostAt } = useLiveUpdates();

  return (
    <AppShell
      header={{ height: 48 }}
      navbar={{ width: NAVIGATION_WIDTH, breakpoint: 'sm', collapsed: { mobile: !menuOpened } }}
      padding={{ base: 'xs', sm: 'lg' }}
    >
      <AppShell.Header className={classes.bar}>
        <Button component="a" href="#main" className={classes.skip}>
          Skip to the page
        </Button>
        <Group h="100%" px="md" gap="xs" wrap="nowrap">
          <Burger
            hiddenFrom="sm"
            size="sm"
            aria-label="Navigation"
            opened={menuOpened}
            onClick={menu.toggle}
          />
          <Box w={NAVIGATION_WIDTH - 6} visibleFrom="sm">
            <Brand />
          </Box>
          <Search />
          <Group ml="auto" gap="xs" wrap="nowrap">
            {headerItems.map((item) => (
              <Suspense key={item.id}>
                <item.component />
              </Suspense>
            ))}
            <ThemeToggle />
            <UserMenu />
          </Group>
        </Group>
      </AppShell.Header>
      <AppShell.Navbar className={classes.navigation} p="xs" aria-label="Main">
        <Navigation onNavigate={menu.close} />
      </AppShell.Navbar>
      <AppShell.Main id="main">
        {lostAt && <ServerBanner lostAt={lostAt} />}
        <ClockBanner />
        <ServerLostContext value={lostAt !== undefined}>
          <Outlet />
        </ServerLostContext>
      </AppShell.Main>
      <DialogHost />
      <Notifications limit={4} />
    </AppShell>
  );
}

function ServerBanner({ lostAt }: { lostAt: string }) {
  return (
    <div className={classes.banner}>
      <Notice tone="bad" title="The server cannot be reached">
        What you see has not been updated since <Time value={lostAt} />. Reconnecting…
      </Notice>
    </div>
  );
}
