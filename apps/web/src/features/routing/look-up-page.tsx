import { formatCellRate } from '@atm-console/atm';
import type { LookUp } from '@atm-console/contract';
import { Text } from '@mantine/core';
import { IconDirections } from '@tabler/icons-react';
import { useApi } from '../../api';
import { useUrlState } from '../../components/ui/location';
import { Page } from '../../components/ui/page';
import { Empty, Loaded } from '../../components/ui/states';
import { Notice, type Status } from '../../components/ui/status';
import { DecisionPanel } from './decision-panel';
import { LookUpForm } from './look-up-form';
import { PathPanel } from './path-panel';
import { questionOf, type Question } from './question';

/** Data goes stale without any event. */
const REFRESH_MS = 15_000;

const OUTCOMES: Record<LookUp['outcome'], Status> = {
  arrives: { tone: 'good', label: 'The call gets through' },
  leaves: { tone: 'info', label: 'The call can be followed only part of the way' },
  unassigned: { tone: 'warning', label: 'No port is known to have this address' },
  rejected: { tone: 'bad', label: 'The call is rejected' },
  'no-match': { tone: 'bad', label: 'There is no route' },
  'no-path': { tone: 'bad', label: 'There is no path' },
  loop: { tone: 'bad', label: 'The call goes round in a loop' },
  unknown: { tone: 'neutral', label: 'There is no routing data' },
};

export function LookUpPage() {
  const [url, updateUrl] = useUrlState();
  const question = questionOf(url);
  return (
    <Page
      title="Where does this address go?"
      description="A prediction from the devices’ routing tables. No call is placed."
    >
      <LookUpForm question={question} onAsk={(asked) => void updateUrl(asked)} />
      {question.deviceId && question.address ? (
        <Answer question={question} />
      ) : (
        <Empty
          icon={IconDirections}
          title="Choose a device and paste an ATM address"
          description="You will see which prefix wins at each device, and the trunks that the call would take."
        />
      )}
    </Page>
  );
}

function Answer({ question }: { question: Question }) {
  const query = useApi(
    'GET /routing/look-up',
    { query: question },
    { refetchInterval: REFRESH_MS },
  );
  const { rate, reverseRate = rate } = question;
  return (
    <Loaded query={query}>
      {({ outcome, message, stale, hops, decisions }) => (
        <>
          <Notice
            tone={stale ? 'warning' : OUTCOMES[outcome].tone}
            title={OUTCOMES[outcome].label + (stale ? ', by stale data' : '')}
          >
            <Text>
              {message}
              {reverseRate !== rate &&
                ` This allows for ${formatCellRate(reverseRate)} on the way back.`}
            </Text>
          </Notice>
          {hops.length > 0 && <PathPanel hops={hops} />}
          {decisions.map((decision, position) => (
            <DecisionPanel key={position} decision={decision} />
          ))}
        </>
      )}
    </Loaded>
  );
}
