import type { IdslShelf } from '@atm-console/contract';
import { Anchor, Stack, Text, Tooltip } from '@mantine/core';
import { openDialog } from '../../../components/ui/dialog';
import { ReadAt, StaleNotice } from '../../../components/ui/freshness';
import { AppLink } from '../../../components/ui/link';
import { Panel } from '../../../components/ui/panel';
import { paths } from '../../../components/ui/paths';
import { TONE_ICONS } from '../../../components/ui/status';
import { useCanWrite } from '../../../components/network/use-can-write';
import { ALARMS, CLOCK_SOURCES, HEALTHS } from '../words';
import { ClockDialog } from './clock-dialog';
import classes from './dashboard.module.css';

export function ShelfPicture({ shelf, title }: { shelf: IdslShelf; title: string }) {
  const slots = new Set([...shelf.cards, ...shelf.lines].map(({ slot }) => slot));
  return (
    <Panel title={title} actions={<ReadAt polledAt={shelf.polledAt} />}>
      <Stack gap="xs">
        <StaleNotice {...shelf} />
        {Array.from(slots, (slot) => (
          <Card key={slot} shelf={shelf} slot={slot} />
        ))}
      </Stack>
    </Panel>
  );
}

function Card({ shelf, slot }: { shelf: IdslShelf; slot: number | null }) {
  const canWrite = useCanWrite(shelf);
  const card = shelf.cards.find((other) => other.slot === slot);
  const name = slot === null ? 'Other lines' : `Card ${slot}`;
  const clock = card?.clockSource ? CLOCK_SOURCES[card.clockSource] : 'Unknown clock';
  return (
    <div className={classes.card} role="group" aria-label={name}>
      <div>
        <Text fw={600}>{name}</Text>
        {card && canWrite && (
          <Anchor
            component="button"
            size="xs"
            aria-label={`${clock}: change the clock source of card ${slot}`}
            onClick={() => openDialog(<ClockDialog deviceId={shelf.deviceId} card={card} />)}
          >
            {clock}
          </Anchor>
        )}
        {card && !canWrite && (
          <Text size="xs" c="dimmed">
            {clock}
          </Text>
        )}
      </div>
      <div className={classes.ports}>
        {shelf.lines
          .filter((line) => line.slot === slot)
          .map((line) => (
            <Port key={line.ifIndex} shelf={shelf} line={line} />
          ))}
      </div>
    </div>
  );
}

function Port({ shelf, line }: { shelf: IdslShelf; line: IdslShelf['lines'][number] }) {
  const { tone, label, icon: Glyph = TONE_ICONS[tone] } = HEALTHS[line.health];
  const summary = `${line.name}: ${label}${shelf.stale ? ' (stale)' : ''}`;
  const details = [line.alias, line.circuitId, ...(line.alarms ?? []).map((a) => ALARMS[a])];
  return (
    <Tooltip
      label={[summary, ...details].filter(Boolean).join('\n')}
      style={{ whiteSpace: 'pre-line' }}
      events={{ hover: true, focus: true, touch: false }}
    >
      <AppLink
        href={paths.idslLine(shelf.deviceId, line.ifIndex)}
        className={classes.port}
        data-tone={shelf.stale ? 'neutral' : tone}
        aria-label={summary}
      >
        {line.port ?? line.ifIndex}
        <Glyph size={15} aria-hidden />
      </AppLink>
    </Tooltip>
  );
}
