import {
  decodePtse,
  formatCellRate,
  type InformationGroup,
  type PtseField,
} from '@atm-console/atm';
import type { Row, ValuesOf } from '@atm-console/mib';
import { Anchor, Code, Paper, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { AtmAddress } from '../../components/network/atm-address';
import { Dialog, DialogButtons, openDialog } from '../../components/ui/dialog';
import { countOf } from '../../components/ui/format';
import { MibPanel } from '../../components/mib/mib-panel';
import { Facts } from '../../components/ui/panel';
import { Notice } from '../../components/ui/status';
import { nodeColumn } from './cells';
import { groupName, nodeName, type NodeScope } from './scope';

type Ptse = Row<ValuesOf<'pnniPtseTable'>>;
type Known = NodeScope['known'];

/** The fields that say what an element is about. */
const TELLING_FIELDS = ['Remote node', 'Upnode', 'Prefix', 'Leadership priority', 'Input port'];

function textOf(field: PtseField, known: Known): string {
  if (field.kind === 'node') return nodeName(known, field.value) || 'None';
  if (field.kind === 'peer-group') return groupName(field.value);
  return field.kind === 'cell-rate' ? formatCellRate(field.value) : String(field.value);
}

function gistOf({ values }: Ptse, known: Known): string {
  const fieldsIn = (groups: readonly InformationGroup[]): PtseField[] =>
    groups.flatMap((group) => [...group.fields, ...fieldsIn(group.groups)]);
  const [first, ...others] = fieldsIn(decodePtse(values.pnniPtseInfo ?? '').groups).filter(
    ({ label }) => TELLING_FIELDS.includes(label),
  );
  if (!first) return countOf((values.pnniPtseInfo ?? '').length / 2, 'octet');
  return `${first.label}: ${textOf(first, known)}${others.length > 0 ? ` and ${others.length} more` : ''}`;
}

export function DatabaseSection({ scope }: { scope: NodeScope }) {
  const { known } = scope;
  return (
    <MibPanel
      {...scope.panel}
      table="pnniPtseTable"
      title="Topology database"
      description="The elements (PTSEs) that nodes flood to each other. A sequence number that climbs fast points to something that flaps."
      pageSize={50}
      columns={[
        nodeColumn(scope, 'pnniPtseOriginatingNodeId', 'From'),
        { name: 'pnniPtseId', header: 'ID' },
        { name: 'pnniPtseType', header: 'Type' },
        {
          name: 'pnniPtseInfo',
          header: 'Contents',
          truncate: true,
          value: (ptse) => gistOf(ptse, known),
          cell: (ptse) => (
            <Anchor
              component="button"
              inherit
              onClick={() => openDialog(<PtseDialog ptse={ptse} known={known} />)}
            >
              {gistOf(ptse, known)}
            </Anchor>
          ),
        },
        { name: 'pnniPtseSequenceNum', header: 'Sequence' },
        { name: 'pnniPtseLifeTime', header: 'Life left (s)' },
      ]}
    />
  );
}

function PtseDialog({ ptse: { values }, known }: { ptse: Ptse; known: Known }) {
  const hex = values.pnniPtseInfo ?? '';
  const { groups, truncated } = decodePtse(hex);
  return (
    <Dialog
      title={`PTSE ${values.pnniPtseId} from ${nodeName(known, values.pnniPtseOriginatingNodeId)}`}
      size="xl"
    >
      {truncated && <Notice tone="warning">The device gave only the start of this element.</Notice>}
      <Groups groups={groups} known={known} />
      <Code block style={{ whiteSpace: 'pre-wrap' }}>
        {hex.replace(/.{8}/g, '$& ')}
      </Code>
      <DialogButtons cancelLabel="Done" />
    </Dialog>
  );
}

function Groups({ groups, known }: { groups: readonly InformationGroup[]; known: Known }) {
  return groups.map((group, position) => (
    <Paper key={position} withBorder p="sm">
      <Stack gap="xs">
        <Text fw={600}>
          {group.name}{' '}
          <Text span c="dimmed" fw={400}>
            {countOf(group.length, 'octet')}
          </Text>
        </Text>
        <Facts facts={factsOf(group.fields, known)} />
        <Groups groups={group.groups} known={known} />
      </Stack>
    </Paper>
  ));
}

/** Fields with one label, such as a list of prefixes, go beneath each other. */
function factsOf(fields: readonly PtseField[], known: Known) {
  const facts: Record<string, ReactNode[]> = {};
  fields.forEach((field, position) => {
    const content =
      field.kind === 'address' ? <AtmAddress value={field.value} /> : textOf(field, known);
    (facts[field.label] ??= []).push(<div key={position}>{content}</div>);
  });
  return facts;
}
