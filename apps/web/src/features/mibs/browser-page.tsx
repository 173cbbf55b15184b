import { Button, CloseButton, Stack, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconBinaryTree, IconSearch } from '@tabler/icons-react';
import { useState } from 'react';
import { useApi, useCan } from '../../api';
import { useGo, useUrlState } from '../../components/ui/location';
import { Page } from '../../components/ui/page';
import { Panel } from '../../components/ui/panel';
import { Empty, Loaded } from '../../components/ui/states';
import { LivePanel } from './live-panel';
import classes from './mibs.module.css';
import { NodePanel } from './node-panel';
import { OidTree } from './oid-tree';
import { SearchResults } from './search-results';

const TYPING_MS = 200;

export function BrowserPage() {
  const [{ node: asked = '' }, setUrl] = useUrlState();
  const detail = useApi(
    'GET /mib/node',
    { query: { oid: asked } },
    { enabled: asked !== '', keepPrevious: true },
  );
  const node = asked ? detail.data : undefined;
  const [text, setText] = useState('');
  const [q] = useDebouncedValue(text.trim(), TYPING_MS);
  const [canRead, canUpload, go] = [useCan('operator'), useCan('administrator'), useGo()];
  const select = (oid: string) => void setUrl({ node: oid });

  return (
    <Page
      title="MIB browser"
      actions={
        canUpload && (
          <Button variant="default" onClick={() => go('/settings/mibs')}>
            Uploaded MIBs
          </Button>
        )
      }
    >
      <div className={classes.browser}>
        <section className={classes.finder} aria-label="Objects">
          <TextInput
            aria-label="Search the MIBs"
            placeholder="Name, OID or words of the help"
            leftSection={<IconSearch size={14} aria-hidden />}
            rightSection={
              text && (
                <CloseButton size="sm" aria-label="Back to the tree" onClick={() => setText('')} />
              )
            }
            maxLength={200}
            value={text}
            onChange={({ currentTarget }) => setText(currentTarget.value)}
            onKeyDown={({ key }) => key === 'Escape' && setText('')}
          />
          {text && q ? (
            <SearchResults q={q} selected={node?.oid} onSelect={select} />
          ) : (
            <OidTree selected={node} onSelect={select} />
          )}
        </section>
        <Stack miw={0}>
          {asked ? (
            <Loaded query={detail}>{(found) => <NodePanel node={found} />}</Loaded>
          ) : (
            <Panel title="Object">
              <Empty
                icon={IconBinaryTree}
                title="Choose an object"
                description="Open the tree with the arrow keys or the mouse, or search. An OID from a log or a trap leads to its object."
              />
            </Panel>
          )}
          {canRead && <LivePanel node={node} />}
        </Stack>
      </div>
    </Page>
  );
}
