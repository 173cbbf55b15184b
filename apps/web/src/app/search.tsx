import type { SearchHit } from '@atm-console/contract';
import { Kbd, Text, UnstyledButton, VisuallyHidden } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { createSpotlight, Spotlight, type SpotlightActionData } from '@mantine/spotlight';
import { IconArrowsExchange, IconPhone, IconPlug, IconRoute } from '@tabler/icons-react';
import { IconAt, IconSearch, IconTopologyBus, IconServer, type Icon } from '@tabler/icons-react';
import { useEffect, useState } from 'react';
import { useApi } from '../api';
import { useSlot } from '../components/slots/feature';
import { useGo } from '../components/ui/location';
import { paths } from '../components/ui/paths';
import classes from './shell.module.css';

const KINDS: Record<SearchHit['kind'], { name: string; icon: Icon }> = {
  device: { name: 'Device', icon: IconServer },
  port: { name: 'Port', icon: IconPlug },
  link: { name: 'Link', icon: IconArrowsExchange },
  connection: { name: 'Connection', icon: IconRoute },
  'idsl-line': { name: 'IDSL line', icon: IconPhone },
  address: { name: 'ATM address', icon: IconAt },
  elan: { name: 'Emulated LAN', icon: IconTopologyBus },
};

function hrefOf({ kind, deviceId, key, title }: SearchHit): string {
  // A title ends in the port's name, or that and a VPI/VCI, which bring the row to the first page.
  const lastWords = (count: number) => title.split(' ').slice(-count).join(' ');
  switch (kind) {
    case 'device':
      return paths.device(deviceId);
    case 'port':
      return paths.device(deviceId, 'ports', { q: lastWords(1), open: key });
    case 'link':
      return paths.links(deviceId, 'vc', { q: lastWords(2), open: key });
    case 'connection':
      return paths.connection(key);
    case 'idsl-line':
      return paths.idslLine(deviceId, key);
    case 'address':
      return paths.addresses({ q: key });
    case 'elan':
      return paths.elan(key);
  }
}

const [store, spotlight] = createSpotlight();

/** Spotlight selects its first action as the text changes, which is before the server answers. */
function selectFirstAction() {
  const list = document.getElementById(store.getState().listId);
  if (!list || list.querySelector('[data-selected]')) return;
  list.querySelector('[data-action]')?.setAttribute('data-selected', 'true');
  store.updateState((state) => ({ ...state, selected: 0 }));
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
  useEffect(() => {
    // The list registers itself with the store only after it is first rendered.
    const timer = setTimeout(selectFirstAction);
    return () => clearTimeout(timer);
  }, [hits]);

  const pages = useSlot('navigation')
    .filter(({ label }) => label.toLowerCase().includes(typed.toLowerCase()))
    .map((page): SpotlightActionData => ({
      id: page.href,
      rightSection: (
        <Text span size="xs" c="inherit">
          Page
        </Text>
      ),
      label: page.label,
      leftSection: <page.icon size={18} stroke={1.5} />,
      onClick: () => go(page.href),
    }));
  const things = (hits ?? []).map((hit): SpotlightActionData => {
    const { name, icon: Glyph } = KINDS[hit.kind];
    return {
      id: `${hit.kind} ${hit.deviceId} ${hit.key} ${hit.detail}`,
      rightSection: (
        <Text span size="xs" c="inherit">
          {name}
        </Text>
      ),
      label: hit.title,
      description: hit.detail,
      leftSection: <Glyph size={18} stroke={1.5} />,
      onClick: () => go(hrefOf(hit)),
    };
  });

  return (
    <>
      <UnstyledButton className={classes.search} onClick={spotlight.open}>
        <IconSearch size={16} aria-hidden />
        <VisuallyHidden hiddenFrom="sm">Search</VisuallyHidden>
        <Text span flex={1} visibleFrom="sm">
          Search devices, circuits and addresses
        </Text>
        <Kbd size="xs" visibleFrom="sm">
          Ctrl K
        </Kbd>
      </UnstyledButton>
      <Spotlight
        store={store}
        actions={[...pages, ...things]}
        filter={(_, actions) => actions}
        query={text}
        onQueryChange={setText}
        overlayProps={{ backgroundOpacity: 0.5, blur: 0 }}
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
