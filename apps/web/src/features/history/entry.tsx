import type { CircuitDifference, HistoryEntry } from '@atm-console/contract';
import { Button, Text } from '@mantine/core';
import { IconMinus, IconPencil, IconPlus } from '@tabler/icons-react';
import { useCan } from '../../api';
import { ChangeDialog } from '../../components/change/change-dialog';
import { openDialog } from '../../components/ui/dialog';
import { TextLink } from '../../components/ui/link';
import { paths } from '../../components/ui/paths';
import type { Status } from '../../components/ui/status';
import { Time } from '../../components/ui/time';
import { condensed } from './condense';
import classes from './history.module.css';

export const HISTORY_KINDS: Record<HistoryEntry['kind'], Status> = {
  added: { tone: 'neutral', label: 'Added', icon: IconPlus },
  removed: { tone: 'neutral', label: 'Removed', icon: IconMinus },
  altered: { tone: 'neutral', label: 'Altered', icon: IconPencil },
};

export function authorOf({ source, actor, afterRestart }: HistoryEntry): string {
  if (source === 'console') return actor ?? 'The console';
  return afterRestart ? 'Outside, at a restart' : 'Outside';
}

export function Author({ entry }: { entry: HistoryEntry }) {
  return (
    <>
      {authorOf(entry)}
      {entry.changeId && (
        <TextLink href={paths.change(entry.changeId)} display="block" fz="xs">
          See the change
        </TextLink>
      )}
    </>
  );
}

const orNone = (words: string) => words || 'none';

export function describeDifferences({ kind, differences }: CircuitDifference): string {
  return differences
    .map(({ field, before, after }) =>
      kind === 'altered'
        ? `${field}: ${orNone(before)} → ${orNone(after)}`
        : `${field}: ${before || after}`,
    )
    .join('; ');
}

/** Each field before and after. A circuit that was added or removed has only one of the two. */
export function BeforeAndAfter({ of: { kind, differences } }: { of: CircuitDifference }) {
  return (
    <ul className={classes.differences} data-kind={kind}>
      {condensed(differences).map(({ field, before, after }, position) => (
        <li key={position}>
          <span className={classes.field}>{field}:</span>{' '}
          {kind === 'altered' ? (
            <>
              {orNone(before)} → <b>{orNone(after)}</b>
            </>
          ) : (
            before || after
          )}
        </li>
      ))}
    </ul>
  );
}

function putBack(entry: HistoryEntry): void {
  const undone = entry.differences.map((line) => ({
    ...line,
    before: line.after,
    after: line.before,
  }));
  openDialog(
    <ChangeDialog
      route="POST /history/{id}/put-back"
      request={{ params: { id: entry.id } }}
      confirmLabel="Put back"
    >
      <div>
        <Text>
          It will be as it was before it was {entry.kind} at <Time value={entry.at} />:
        </Text>
        <BeforeAndAfter of={{ ...entry, differences: undone }} />
      </div>
    </ChangeDialog>,
  );
}

/** Nothing for a viewer, or for an entry before which there was no circuit. */
export function PutBackButton({ entry }: { entry: HistoryEntry }) {
  if (!useCan('operator') || !entry.before) return null;
  return (
    <Button
      variant="default"
      size="compact-xs"
      flex="none"
      aria-label={`Put back ${entry.title}`}
      onClick={() => putBack(entry)}
    >
      Put back
    </Button>
  );
}
