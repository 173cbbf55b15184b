import { Button } from '@mantine/core';
import { IconBug, IconMapQuestion } from '@tabler/icons-react';
import { messageOf } from '../api';
import { AppLink } from '../components/ui/link';
import { Page } from '../components/ui/page';
import { Empty } from '../components/ui/states';

export function NotFoundPage() {
  return (
    <Page title="Not found">
      <Empty
        icon={IconMapQuestion}
        title="There is no page at this address"
        description="Press Ctrl-K to search for a device, port or connection."
        action={
          <Button component={AppLink} href="/">
            Go to the overview
          </Button>
        }
      />
    </Page>
  );
}

export function CrashPage({ error }: { error: unknown }) {
  return (
    <Page title="Something went wrong">
      <Empty
        icon={IconBug}
        title="This page could not be shown"
        description={messageOf(error)}
        action={<Button onClick={() => window.location.reload()}>Reload</Button>}
      />
    </Page>
  );
}
