import { Suspense } from 'react';
import { useApi } from '../../api';
import { lazy } from '../../components/slots/feature';
import { useDevicesWith, type Concern } from '../../components/ui/use-concerns';

const Concerned = lazy(() => import('./concerned'), 'Concerned');
const CONCERNS = ['replaced', 'starting', 'duplicate'] as const;

/** The devices that are replaced, starting, or managed twice. */
export function ConcernNotices({ deviceId }: { deviceId?: string }) {
  return CONCERNS.map((concern) => (
    <Suspense key={concern}>
      {deviceId ? <OfDevice id={deviceId} concern={concern} /> : <OfNetwork concern={concern} />}
    </Suspense>
  ));
}

function OfNetwork({ concern }: { concern: Concern }) {
  const list = useDevicesWith(concern).data;
  return list?.total ? <Concerned concern={concern} {...list} /> : null;
}

function OfDevice({ id, concern }: { id: string; concern: Concern }) {
  const device = useApi('GET /devices/{id}', { params: { id } }).data;
  const applies = concern === 'duplicate' ? device?.sameBoxAs[0] : device?.doubt === concern;
  return device && applies ? <Concerned concern={concern} items={[device]} total={1} /> : null;
}
