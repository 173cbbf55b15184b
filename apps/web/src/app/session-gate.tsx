import type { Caller } from '@atm-console/contract';
import { Container } from '@mantine/core';
import { Activity, Suspense, useEffect, useState } from 'react';
import { CallerContext, useApi } from '../api';
import { sessionEvents } from '../api/client';
import { lazy } from '../components/slots/feature';
import { ReadFailure } from '../components/ui/states';
import { Shell } from './shell';

const LoginPage = lazy(() => import('../features/login/login-page'), 'LoginPage');

/**
 * Shows the login page, at whatever address, until someone is logged in. When a session ends,
 * the app is hidden rather than removed, so that what was typed is there after logging in again.
 */
export function SessionGate() {
  const session = useApi('GET /session');
  const { refetch } = session;
  const caller = session.data?.caller;
  const [lastCaller, setLastCaller] = useState<Caller>();
  if (caller && caller !== lastCaller) setLastCaller(caller);

  useEffect(() => {
    const check = () => void refetch({ cancelRefetch: false });
    sessionEvents.addEventListener('refused', check);
    return () => sessionEvents.removeEventListener('refused', check);
  }, [refetch]);

  if (!session.data) {
    return (
      <Container size="sm" pt="xl">
        <ReadFailure query={session} />
      </Container>
    );
  }
  return (
    <>
      {!caller && (
        <Suspense>
          <LoginPage expired={lastCaller !== undefined} />
        </Suspense>
      )}
      {lastCaller && (
        <Activity key={lastCaller.name} mode={caller ? 'visible' : 'hidden'}>
          <CallerContext value={lastCaller}>
            <Shell />
          </CallerContext>
        </Activity>
      )}
    </>
  );
}
