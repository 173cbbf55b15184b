import { Text } from '@mantine/core';
import { useApi } from '../../api';
import { countOf, formatNumber } from '../../components/ui/format';
import { Empty, Loaded } from '../../components/ui/states';
import { KINDS } from './kinds';
import classes from './mibs.module.css';

const MOST_SHOWN = 100;

interface SearchResultsProps {
  q: string;
  selected: string | undefined;
  onSelect: (oid: string) => void;
}

export function SearchResults({ q, selected, onSelect }: SearchResultsProps) {
  const found = useApi(
    'GET /mib/nodes',
    { query: { q, limit: MOST_SHOWN } },
    { keepPrevious: true },
  );
  return (
    <Loaded query={found}>
      {({ items, total }) =>
        total === 0 ? (
          <Empty
            title="Nothing matches"
            description="A vendor’s objects are known once an administrator has uploaded their MIB."
          />
        ) : (
          <>
            <Text size="xs" c="dimmed" role="status">
              {countOf(total, 'match', 'matches')}
              {total > items.length &&
                `, of which these are the first ${formatNumber(items.length)}`}
            </Text>
            <ul className={classes.list} aria-label="Matches">
              {items.map(({ oid, name, module, kind }) => {
                const { icon: Glyph, label } = KINDS[kind];
                // An OID with an instance keeps it, so that it can be read at once.
                const target = q.replace(/^\./, '').startsWith(`${oid}.`) ? q : oid;
                return (
                  <li key={oid}>
                    <button
                      type="button"
                      className={classes.item}
                      aria-current={oid === selected}
                      onClick={() => onSelect(target)}
                    >
                      <Glyph size={14} role="img" aria-label={label} />
                      <span className={classes.name}>{name}</span>
                      <span className={classes.aside}>{module}</span>
                    </button>
                  </li>
                );
              })}
            </ul>
          </>
        )
      }
    </Loaded>
  );
}
