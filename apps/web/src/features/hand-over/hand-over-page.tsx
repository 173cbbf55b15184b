import { SimpleGrid, Skeleton, Stack } from '@mantine/core';
import { Suspense } from 'react';
import { useSlot } from '../../components/slots/feature';
import { Notices } from '../../components/slots/notices';
import { Page } from '../../components/ui/page';
import { ShiftStart, useShiftStart } from './shift-start';

export function HandOverPage() {
  const [since, setSince] = useShiftStart();
  const panels = useSlot('handOverPanels');
  return (
    <Page
      title="Hand-over"
      description="What is still open, and what was changed during the shift and by whom."
      actions={<ShiftStart since={since} onChange={setSince} />}
    >
      <Notices />
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        {(['open', 'happened'] as const).map((about) => (
          <Stack key={about} miw={0}>
            {panels
              .filter((panel) => panel.about === about)
              .map((panel) => (
                <Suspense key={panel.id} fallback={<Skeleton height={120} />}>
                  <panel.component since={since} />
                </Suspense>
              ))}
          </Stack>
        ))}
      </SimpleGrid>
    </Page>
  );
}
