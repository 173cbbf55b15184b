import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { messageOf } from '../../api';
import { TONE_ICONS, type Tone } from './status';

/** Says in passing what happened. Bad news stays until it is closed. */
export function notify(message: ReactNode, tone: Tone = 'good'): void {
  const Glyph = TONE_ICONS[tone];
  notifications.show({
    message,
    icon: <Glyph size={20} data-tone={tone} color="var(--tone-text)" aria-hidden />,
    color: 'transparent',
    autoClose: tone === 'good' ? 5000 : false,
    closeButtonProps: { 'aria-label': 'Dismiss' },
  });
}

export function notifyError(error: unknown): void {
  notify(messageOf(error), 'bad');
}
