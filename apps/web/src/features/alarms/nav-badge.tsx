import { VisuallyHidden } from '@mantine/core';
import { useApi } from '../../api';
import { formatNumber } from '../../components/ui/format';
import classes from './alarms.module.css';
import { SEVERITY_STATUSES } from '../../components/network/severity';

/** How many alarms nobody is seeing to, in the colour of the worst. */
export function NavBadge() {
  const severities = useApi('GET /alarms/summary').data?.severities ?? [];
  const worst = severities.find(({ unacknowledged }) => unacknowledged > 0);
  if (!worst) return null;

  const { tone, label } = SEVERITY_STATUSES[worst.severity];
  const count = severities.reduce((sum, { unacknowledged }) => sum + unacknowledged, 0);
  const meaning = `unacknowledged, at worst ${label.toLowerCase()}`;
  return (
    <span className={classes.count} data-tone={tone} title={`${count} ${meaning}`}>
      {formatNumber(count)}
      <VisuallyHidden> {meaning}</VisuallyHidden>
    </span>
  );
}
