import type { Alarm } from '@atm-console/contract';
import { Button } from '@mantine/core';
import { useCan } from '../../api';
import { AppLink } from '../../components/ui/link';
import { remedyOf } from './facts';

export function RemedyButton({ alarm, size }: { alarm: Alarm; size: 'xs' | 'compact-xs' }) {
  const remedy = remedyOf(alarm);
  if (!useCan('operator') || !remedy) return null;
  return (
    <Button component={AppLink} href={remedy.href} size={size}>
      {remedy.label}
    </Button>
  );
}
