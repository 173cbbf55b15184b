import { formatAtmAddress, formatMac } from '@atm-console/atm';
import type { LaneAssignment, LaneClient, LanType, Lecs, QueryOf } from '@atm-console/contract';
import { Button, Group, List, NativeSelect, Select, SimpleGrid, TextInput } from '@mantine/core';
import { useState } from 'react';
import { api, useApi } from '../../api';
import { AtmAddress } from '../../components/network/atm-address';
import { Form } from '../../components/form/form-dialog';
import { NumberField } from '../../components/form/number-field';
import { readNumber } from '../../components/form/numbers';
import { useApiForm } from '../../components/form/use-api-form';
import { StaleNotice } from '../../components/ui/freshness';
import { LARGEST_PAGE } from '../../components/grid/export-button';
import { optionsOf } from '../../components/ui/options';
import { Panel } from '../../components/ui/panel';
import { Loaded } from '../../components/ui/states';
import { Notice } from '../../components/ui/status';
import { FRAME_SIZES, LAN_TYPES, policyName, serverKey, serverName } from './words';

const ROUTE = 'GET /lane/lecs/{deviceId}/{index}/assignment';
const UNSPECIFIED = { value: '', label: 'Unspecified' };

interface Question {
  params: { deviceId: string; index: string };
  query: QueryOf<typeof ROUTE>;
}

export function AssignmentCheck({ servers, first }: { servers: readonly Lecs[]; first: Lecs }) {
  const [question, setQuestion] = useState<Question>();
  const blank = {
    address: '',
    mac: '',
    name: '',
    segment: '',
    bridge: '',
    lanType: '',
    frameSize: '',
  };
  const { form, ...submission } = useApiForm({
    initialValues: { lecs: serverKey(first), ...blank },
    async submit({ lecs, segment, bridge, lanType, frameSize, ...texts }) {
      const { deviceId, index } = servers.find((each) => serverKey(each) === lecs) ?? first;
      const asked = {
        params: { deviceId, index: String(index) },
        query: {
          ...texts,
          segment: readNumber(segment),
          bridge: readNumber(bridge),
          lanType: (lanType || undefined) as LanType | undefined,
          frameSize: readNumber(frameSize) as Question['query']['frameSize'],
        },
      };
      // Asking once here puts a refusal beside its field. The answer then follows the rules live.
      setQuestion(undefined);
      await api(ROUTE, asked);
      setQuestion(asked);
    },
  });

  return (
    <Panel title="Which ELAN would this client get?">
      <Form
        submission={submission}
        buttons={
          <>
            <Group justify="flex-end">
              <Button type="submit" variant="default" loading={submission.pending}>
                Check
              </Button>
            </Group>
            {question && <Answer question={question} />}
          </>
        }
      >
        {servers.length > 1 && (
          <NativeSelect
            label="Ask"
            data={servers.map((each) => ({
              value: serverKey(each),
              label: `${serverName(each)}, number ${each.index}`,
            }))}
            {...form.getInputProps('lecs')}
          />
        )}
        <KnownClients onChoose={(client) => form.setValues(fieldsOf(client))} />
        <TextInput label="ATM address" {...form.getInputProps('address')} />
        <SimpleGrid cols={2} spacing="xs">
          <TextInput label="MAC address" {...form.getInputProps('mac')} />
          <TextInput label="ELAN name asked for" {...form.getInputProps('name')} />
        </SimpleGrid>
        <SimpleGrid cols={4} spacing="xs">
          <NativeSelect
            label="LAN type"
            data={[UNSPECIFIED, ...optionsOf(LAN_TYPES)]}
            {...form.getInputProps('lanType')}
          />
          <NativeSelect
            label="Frame size"
            data={[UNSPECIFIED, ...FRAME_SIZES]}
            {...form.getInputProps('frameSize')}
          />
          <NumberField label="Ring" {...form.getInputProps('segment')} />
          <NumberField label="Bridge" {...form.getInputProps('bridge')} />
        </SimpleGrid>
      </Form>
    </Panel>
  );
}

function fieldsOf({ address, mac, asks }: LaneClient) {
  return {
    address: formatAtmAddress(address ?? ''),
    mac: formatMac(mac ?? ''),
    name: asks?.name ?? '',
    segment: String(asks?.routeDescriptor?.segment ?? ''),
    bridge: String(asks?.routeDescriptor?.bridge ?? ''),
    lanType: asks?.lanType ?? '',
    frameSize: String(asks?.frameSize ?? ''),
  };
}

function KnownClients({ onChoose }: { onChoose: (client: LaneClient) => void }) {
  const clients = useApi('GET /lane/clients', { query: { limit: LARGEST_PAGE } }).data?.items ?? [];
  return (
    <Select
      label="Start from a known client"
      placeholder="Or describe one below"
      searchable
      data={clients.map(({ key, name }) => ({ value: key, label: name }))}
      onChange={(key) => clients.filter((client) => client.key === key).forEach(onChoose)}
    />
  );
}

function Answer({ question }: { question: Question }) {
  return (
    <Loaded query={useApi(ROUTE, question)}>
      {(answer) => (
        <>
          <StaleNotice {...answer} />
          <Notice {...headlineOf(answer)}>
            <div>{answer.explanation}</div>
            {answer.alternatives.length > 0 && (
              <div>
                It matches {answer.alternatives.join(', ')} as well, and the LECS may choose either.
              </div>
            )}
            {answer.obstacle && <div>It would not get in, however. {answer.obstacle}</div>}
            {answer.lesAddress && (
              <div>
                LES: <AtmAddress value={answer.lesAddress} bare />
              </div>
            )}
            <List type="ordered" size="sm" mt={4} aria-label="Policies tried">
              {answer.steps.map(({ priority, types, matches }) => (
                <List.Item key={priority}>
                  {types.map(policyName).join(' and ')}: {matches.join(', ') || 'no match'}
                </List.Item>
              ))}
            </List>
          </Notice>
        </>
      )}
    </Loaded>
  );
}

function headlineOf({ outcome, elan, code, obstacle }: LaneAssignment) {
  if (outcome === 'unknown')
    return { tone: 'neutral', title: 'This cannot be told from here' } as const;
  if (outcome === 'refused')
    return { tone: 'serious', title: `It would be refused, with status ${code}` } as const;
  return { tone: obstacle ? 'warning' : 'good', title: `It would get “${elan}”` } as const;
}
