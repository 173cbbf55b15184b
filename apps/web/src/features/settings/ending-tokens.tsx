import { MAX_PAGE_SIZE } from '@atm-console/contract';
import { List } from '@mantine/core';
import { useApi } from '../../api';
import { Loaded } from '../../components/ui/states';
import { Notice } from '../../components/ui/status';
import { RelativeTime } from '../../components/ui/time';

/** Names the API tokens that end with a user's password, role or removal. */
export function EndingTokens({ userId }: { userId: string }) {
  const tokens = useApi('GET /tokens', { query: { userId, limit: MAX_PAGE_SIZE } });
  return (
    <Loaded query={tokens}>
      {({ items }) =>
        items.length > 0 && (
          <Notice tone="warning">
            This also ends the API tokens that they made. Whatever uses one is refused from then on.
            <List size="sm" mt={4}>
              {items.map(({ id, name, lastUsedAt }) => (
                <List.Item key={id}>
                  <b>{name}</b>, {lastUsedAt && 'last used '}
                  <RelativeTime value={lastUsedAt} fallback="never used" />
                </List.Item>
              ))}
            </List>
          </Notice>
        )
      }
    </Loaded>
  );
}
