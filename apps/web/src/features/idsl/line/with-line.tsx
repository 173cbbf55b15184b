import type { IdslLineDetail } from '@atm-console/contract';
import type { ReactNode } from 'react';
import { useApi } from '../../../api';
import { usePathParam } from '../../../components/ui/location';
import { Page } from '../../../components/ui/page';
import { Loaded } from '../../../components/ui/states';
import { WATCHFUL } from '../words';

/** Loads the line that the URL names. */
export function WithLine({ children }: { children: (line: IdslLineDetail) => ReactNode }) {
  const params = { deviceId: usePathParam('deviceId'), ifIndex: usePathParam('ifIndex') };
  const line = useApi('GET /idsl/shelves/{deviceId}/lines/{ifIndex}', { params }, WATCHFUL);
  const content = <Loaded query={line}>{children}</Loaded>;
  if (line.data) return content;
  return (
    <Page title="IDSL line" breadcrumbs={[{ label: 'IDSL', href: '/idsl/dashboard' }]}>
      {content}
    </Page>
  );
}
