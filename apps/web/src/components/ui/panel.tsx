import { Box, Group, Text, Title } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { formatNumber } from './format';
import { AppLink } from './link';
import classes from './panel.module.css';
import { TONE_ICONS, type Tone } from './status';

interface PanelProps {
  title: string;
  /** Small buttons or a link, at the right of the title. */
  actions?: ReactNode;
  children: ReactNode;
}

/** A titled card: a section of a page, or a card of the overview. */
export function Panel({ title, actions, children }: PanelProps) {
  return (
    <section className={classes.panel} aria-label={title}>
      <Group className={classes.heading} justify="space-between">
        <Title order={2}>{title}</Title>
        {actions && <Group gap="xs">{actions}</Group>}
      </Group>
      <Box p="md">{children}</Box>
    </section>
  );
}

/** Labels and values, in the order given. One that is undefined or false is left out. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }) {
  return (
    <dl className={classes.facts}>
      {Object.entries(facts)
        .filter(([, value]) => value !== undefined && value !== false)
        .map(([label, value]) => (
          <Fragment key={label}>
            <dt>{label}</dt>
            <dd>{value === null || value === '' ? '–' : value}</dd>
          </Fragment>
        ))}
    </dl>
  );
}

interface FigureProps {
  label: string;
  /** Undefined until it is known. */
  value: number | undefined;
  /** The list that it counts. */
  href: string;
  /** Shown only while the count is above 0. */
  tone?: Tone;
}

/** A large count that links to what it counts. Put several in a `<Group gap="xs">`. */
export function Figure({ label, value, href, tone }: FigureProps) {
  const shown = value ? tone : undefined;
  const Glyph = shown && TONE_ICONS[shown];
  return (
    <AppLink href={href} className={classes.figure} data-tone={shown ?? 'neutral'}>
      <Text fz={26} fw={600} lh={1.2}>
        {value === undefined ? '–' : formatNumber(value)}
      </Text>
      <Group gap={4} wrap="nowrap" fz="xs" fw={500}>
        {Glyph && <Glyph size={14} aria-hidden />}
        {label}
      </Group>
    </AppLink>
  );
}
