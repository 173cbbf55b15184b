import { Suspense } from 'react';
import { useSlot } from './feature';

/** What features want seen at once: about one device, or else about the whole network. */
export function Notices({ deviceId }: { deviceId?: string }) {
  return useSlot('notices').map((notice) => (
    <Suspense key={notice.id}>
      <notice.component deviceId={deviceId} />
    </Suspense>
  ));
}
