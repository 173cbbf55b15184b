import { DESCRIPTOR_TYPES, formatAtmAddress, isDescriptorType } from '@atm-console/atm';
import type { ChangeDetail, SetRecord } from '@atm-console/contract';
import { enumerationLabel, objectLabel } from '@atm-console/mib';
import type { MibObject, MibTable, Value } from '@atm-console/mib';
import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ApiError, useApi } from '../../api';
import { Loading, ReadFailure } from '../../components/ui/states';
import { StatusBadge } from '../../components/ui/status';
import { Time } from '../../components/ui/time';
import { SET_STATUSES, STEP_STATUSES } from './states';
import classes from './steps.module.css';

type Step = ChangeDetail['steps'][number];

export function Steps({ steps }: { steps: Step[] }) {
  return (
    <ol className={classes.steps}>
      {steps.map((step, position) => (
        <li key={position}>
          <Group justify="space-between" wrap="nowrap" align="flex-start">
            <div>
              <Text fw={500}>
                {position + 1}. {step.summary}
              </Text>
              <Text size="xs" c="dimmed">
                {step.deviceName} · {step.table}, row {step.instance}
              </Text>
            </div>
            <StatusBadge {...STEP_STATUSES[step.state]} />
          </Group>
          <div className={classes.halves}>
            <BeforeAndAfter step={step} />
            <Stack gap="xs">
              {step.sets.map((set, at) => (
                <SentSet key={at} set={set} />
              ))}
              {step.sets.length === 0 && (
                <Text size="xs" c="dimmed">
                  No SET was sent.
                </Text>
              )}
            </Stack>
          </div>
        </li>
      ))}
    </ol>
  );
}

function IdentityName({ oid }: { oid: string }) {
  const node = useApi('GET /mib/node', { query: { oid } }).data;
  if (!node?.name || node.suffix) return oid;
  return isDescriptorType(node.name) ? DESCRIPTOR_TYPES[node.name].title : node.name;
}

function inWords(object: MibObject | undefined, value: Value): ReactNode {
  if (typeof value === 'number') return value;
  if (object?.syntax.type === 'ObjectIdentifier') return <IdentityName oid={value} />;
  if (object?.syntax.enumeration) return enumerationLabel(value);
  return object?.syntax.convention?.startsWith('AtmAddr') ? formatAtmAddress(value) : value;
}

function BeforeAndAfter({ step }: { step: Step }) {
  const definition = useApi('GET /mib/tables/{table}', { params: { table: step.table } });
  if (definition.isLoading) return <Loading lines={2} />;

  const { error } = definition;
  const isModuleRemoved = error instanceof ApiError && error.problem.status === 404;
  return (
    <Stack gap="xs">
      {!isModuleRemoved && <ReadFailure query={definition} />}
      <Values step={step} mib={definition.data} />
    </Stack>
  );
}

/** Without the table's definition, its columns are shown by their names in the MIB. */
function Values({ step: { before, after, state }, mib }: { step: Step; mib?: MibTable }) {
  const existence = (row: Step['before']) => (row ? 'Exists' : 'Does not exist');
  return (
    <table className={classes.values}>
      <thead>
        <tr>
          <td />
          <th>Before</th>
          <th>{state === 'done' ? 'After' : 'Planned'}</th>
        </tr>
      </thead>
      <tbody>
        {!(before && after) && (
          <tr>
            <th scope="row">The row</th>
            <td>{existence(before)}</td>
            <td>{existence(after)}</td>
          </tr>
        )}
        {Object.keys({ ...before, ...after }).map((name) => {
          const object = mib?.columns.find((column) => column.name === name);
          const was = before?.[name];
          const becomes = after ? (after[name] ?? was) : undefined;
          return (
            <tr key={name}>
              <th scope="row" title={name}>
                {mib && object ? objectLabel(mib, object) : name}
              </th>
              <td>{was === undefined ? '–' : inWords(object, was)}</td>
              <td data-differs={becomes !== was}>
                {becomes === undefined ? '–' : inWords(object, becomes)}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** In the MIB's own names, as it went over the wire. */
function SentSet({ set: { at, direction, values, outcome, detail } }: { set: SetRecord }) {
  return (
    <div className={classes.set}>
      <Group gap="xs" justify="space-between">
        <span>
          <b>{direction === 'undo' ? 'SET to undo' : 'SET'}</b> <Time value={at} />
        </span>
        <StatusBadge plain {...SET_STATUSES[outcome]} />
      </Group>
      <pre>
        {Object.entries(values)
          .map(([name, value]) => `${name} = ${value}`)
          .join('\n')}
      </pre>
      {detail}
    </div>
  );
}
