import type { OperStatus } from '@atm-console/contract';
import { Box, Text } from '@mantine/core';
import {
  IconAlertCircle,
  IconAlertOctagon,
  IconAlertTriangle,
  IconCircleCheck,
  IconCircleMinus,
  IconHelpCircle,
  IconInfoCircle,
  type Icon,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import classes from './status.module.css';

/**
 * The only colours that carry meaning: green, blue, yellow, orange, red and grey. Any element
 * with `data-tone` gets the CSS variables `--tone-text`, `--tone-fill` and `--tone-solid`.
 */
export type Tone = 'good' | 'info' | 'warning' | 'serious' | 'bad' | 'neutral';

export const TONE_ICONS: Record<Tone, Icon> = {
  good: IconCircleCheck,
  info: IconInfoCircle,
  warning: IconAlertCircle,
  serious: IconAlertTriangle,
  bad: IconAlertOctagon,
  neutral: IconCircleMinus,
};

/** How a state looks. Keep a `Record<State, Status>`, and spread one into `StatusBadge`. */
export interface Status {
  tone: Tone;
  label: string;
  /** In place of the tone's own. */
  icon?: Icon;
}

interface StatusBadgeProps extends Status {
  /** The state is as last read and may no longer hold: it loses its colour, and says so. */
  stale?: boolean;
  /** Without the tinted background. */
  plain?: boolean;
}

export function StatusBadge({ tone, label, icon, stale, plain }: StatusBadgeProps) {
  const Glyph = stale ? IconHelpCircle : (icon ?? TONE_ICONS[tone]);
  return (
    <span className={plain ? classes.plain : classes.badge} data-tone={stale ? 'neutral' : tone}>
      <Glyph size={14} aria-hidden />
      {stale ? `${label} (stale)` : label}
    </span>
  );
}

export const OPER_STATUSES: Record<OperStatus, Status> = {
  up: { tone: 'good', label: 'Up' },
  down: { tone: 'bad', label: 'Down' },
  unknown: { tone: 'neutral', label: 'Unknown', icon: IconHelpCircle },
};

interface NoticeProps {
  tone: Tone;
  title?: ReactNode;
  /** A button at its right. */
  action?: ReactNode;
  children?: ReactNode;
}

/** The outcome of a long dialog appears at its end, which may be out of sight. */
function revealInDialog(notice: HTMLElement | null) {
  if (notice?.closest('[role="dialog"]')) notice.scrollIntoView({ block: 'center' });
}

/** A banner within a page or dialog. */
export function Notice({ tone, title, action, children }: NoticeProps) {
  const Glyph = tone === 'neutral' ? IconInfoCircle : TONE_ICONS[tone];
  return (
    <div
      ref={tone === 'bad' || tone === 'good' ? revealInDialog : undefined}
      className={classes.notice}
      data-tone={tone}
      role={tone === 'bad' ? 'alert' : 'status'}
    >
      <Glyph size={18} aria-hidden />
      <Box flex={1} miw={0}>
        {title && <Text fw={600}>{title}</Text>}
        {children}
      </Box>
      {action}
    </div>
  );
}
