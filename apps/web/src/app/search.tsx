import type { SearchHit } from '@atm-console/contract';
import { Kbd, Text, UnstyledButton } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { Spotlight, spotlight, type SpotlightActionData } from '@mantine/spotlight';
import { IconArrowsExchange, IconPhone, IconPlug, IconRoute } from '@tabler/icons-react';
import { IconSearch, IconServer, type Icon } from '@tabler/icons-react';
import { useState } from 'react';
import { useApi } from '../api';
import { useSlot } from '../components/feature';
import { useGo } from '../components/location';
import { paths } from '../components/paths';
import classes from './shell.module.css';

const KINDS: Record<SearchHit['kind'], { group: string; icon: Icon }> = {
  device: { group: 'Devices', icon: IconServer },
  port: { group: 'Ports', icon: IconPlug },
  link: { group: 'Links', icon: IconArrowsExchange },
  connection: { group: 'Connections', icon: IconRoute },
  'idsl-line': { group: 'IDSL lines', icon: IconPhone },
};

function hrefOf({ kind, deviceId, key }: SearchHit): string {
  switch (kind) {
    case 'device':
      return paths.device(deviceId);
    case 'port':
      return paths.device(deviceId, 'ports', { open: key });
    case 'link':
      return paths.links(deviceId, 'vc', { open: key });
    case 'connection':
      return paths.connection(key);
    case 'idsl-line':
      return paths.idslLine(deviceId, key);
  }
}

/** Ctrl-K: finds anything that the server knows by name or number, and the app's own pages. */
export function Search() {
  const go = useGo();
  const [text, setText] = useState('');
  const typed = text.trim();
  const [q] = useDebouncedValue(typed, 150);
  const found = useApi('GET /search', { query: { q } }, { enabled: q !== '' });
  // Enter must never open a hit for what was typed before.
  const hits = q === typed ? found.data?.items : undefined;

  const pages = useSlot('navigation')
    .filter(({ label }) => label.toLowerCase().includes(typed.toLowerCase()))
    .map((page): SpotlightActionData => ({
      id: page.href,
      group: 'Pages',
      label: page.label,
      leftSection: <page.icon size={18} stroke={1.5} />,
      onClick: () => go(page.href),
    }));
  const things = (hits ?? []).map((hit): SpotlightActionData => {
    const { group, icon: Glyph } = KINDS[hit.kind];
    return {
      id: `${hit.kind} ${hit.deviceId} ${hit.key}`,
      group,
      label: hit.title,
      description: hit.detail,
      leftSection: <Glyph size={18} stroke={1.5} />,
      onClick: () => go(hrefOf(hit)),
    };
  });

  return (
    <>
      <UnstyledButton className={classes.search} aria-label="Search" onClick={spotlight.open}>
        <IconSearch size={16} aria-hidden />
        <Text flex={1} visibleFrom="sm">
          Search devices, circuits and addresses
        </Text>
        <Kbd size="xs" visibleFrom="sm">
          Ctrl K
        </Kbd>
      </UnstyledButton>
      <Spotlight
        actions={[...pages, ...things]}
        filter={(_, actions) => actions}
        query={text}
        onQueryChange={setText}
        tagsToIgnore={[]}
        scrollable={things.length > 6}
        maxHeight={480}
        nothingFound={found.error?.message ?? (hits ? 'Nothing was found.' : 'Searching…')}
        searchProps={{
          'aria-label': 'Search',
          placeholder: 'Device, port, circuit name, VPI/VCI, circuit ID or ATM address',
          maxLength: 200,
          size: 'md',
          leftSection: <IconSearch size={18} />,
        }}
      />
    </>
  );
}
