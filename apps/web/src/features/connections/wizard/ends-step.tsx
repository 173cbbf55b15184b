import { KIND_NAMES, LEVEL_NAMES } from '@atm-console/atm';
import type { ConnectionKind } from '@atm-console/contract';
import { Button, Checkbox, Fieldset, Group, Radio, SimpleGrid, Stack } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { flushSync } from 'react-dom';
import { partOf } from '../../../components/form/part';
import { optionsOf } from '../../../components/ui/options';
import { BLANK_END, withoutProposal } from '../form/end-values';
import { FarEndFields } from '../form/far-end-fields';
import { IdentifierFields } from '../form/identifier-fields';
import { DeviceSelect, PortSelect } from '../form/port-select';
import { AalFields, LabelFields, RetryFields } from '../form/settings-fields';
import type { Labels } from '../form/settings-values';
import { makesSoftPvcs } from '../soft-pvc-support';
import { canProvision } from '../use-network';
import { canBranch, hasAal, isMultipoint, leavesOf, type Draft } from './draft';
import type { Wizard } from './use-wizard';
import classes from './wizard.module.css';

const KIND_USES: Record<string, string> = {
  'cross-connect': 'Joins ports of one switch.',
  pvc: 'Between switches, on a fixed path.',
  'soft-pvc': 'Between switches, which find the route.',
  terminated: 'Ends in the device itself.',
} satisfies Record<ConnectionKind, string>;

interface StepProps {
  wizard: Wizard;
}

export function EndsStep({ wizard }: StepProps) {
  const { form } = wizard;
  const draft = form.values;
  return (
    <>
      <KindFields wizard={wizard} />
      <NearEnd wizard={wizard} />
      <FarEnds wizard={wizard} />
      {draft.kind === 'soft-pvc' && (
        <Fieldset legend="If the call fails">
          <RetryFields
            retry={partOf(form, 'retry', draft.retry)}
            placeholder="The switch’s default"
          />
        </Fieldset>
      )}
      {hasAal(draft) && (
        <Fieldset legend="Adaptation layer">
          <AalFields aal={partOf(form, 'aal', draft.aal)} />
        </Fieldset>
      )}
      <Fieldset legend="For the record (optional)">
        <Stack gap="sm">
          <LabelFields labels={partOf<Draft, Labels>(form, '', draft)} />
        </Stack>
      </Fieldset>
    </>
  );
}

/** A far port's key means nothing on another device, and neither does a proposal made for it. */
function forgetFarPorts({ leaves }: Draft): Draft['leaves'] {
  return leaves.map((leaf) => ({ ...leaf, ...withoutProposal(leaf), portKey: '' }));
}

function KindFields({ wizard: { form } }: StepProps) {
  const draft = form.values;

  function chooseKind(kind: ConnectionKind) {
    const { deviceId } = draft.from;
    const elsewhere = draft.leaves.some((leaf) => leaf.deviceId !== deviceId);
    const leaves = kind === 'cross-connect' && elsewhere ? forgetFarPorts(draft) : draft.leaves;
    const losesLeaves = draft.multipoint && !canBranch(kind);
    form.setValues({ kind, leaves, ...(losesLeaves && { multipoint: false, oneWay: false }) });
    form.clearErrors();
  }

  function chooseLevel(level: Draft['level']) {
    const [from = draft.from, ...leaves] = [draft.from, ...draft.leaves].map((end) => ({
      ...end,
      ...withoutProposal(end),
    }));
    form.setValues({ level, from, leaves });
    form.clearErrors();
  }

  return (
    <>
      <Radio.Group aria-label="Kind" value={draft.kind} onChange={chooseKind}>
        <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="sm">
          {optionsOf(KIND_NAMES).map((kind) => (
            <Radio
              key={kind.value}
              className={classes.kind}
              {...kind}
              description={KIND_USES[kind.value]}
            />
          ))}
        </SimpleGrid>
      </Radio.Group>
      <Group gap="xl" px={13}>
        <Radio.Group aria-label="Level" value={draft.level} onChange={chooseLevel}>
          <Group>
            {optionsOf(LEVEL_NAMES).map((level) => (
              <Radio key={level.value} {...level} />
            ))}
          </Group>
        </Radio.Group>
        {canBranch(draft.kind) && (
          <Checkbox
            label="Point-to-multipoint"
            checked={draft.multipoint}
            onChange={({ currentTarget: { checked } }) =>
              form.setValues({ multipoint: checked, oneWay: checked })
            }
          />
        )}
      </Group>
    </>
  );
}

function NearEnd({ wizard: { form, network } }: StepProps) {
  const draft = form.values;
  const from = partOf(form, 'from', draft.from);
  const devices = network.devices
    .filter(canProvision)
    .filter(
      (device) =>
        draft.kind !== 'soft-pvc' || makesSoftPvcs(device) || device.id === draft.from.deviceId,
    );

  return (
    <Fieldset legend={isMultipoint(draft) ? 'Root' : 'From'}>
      <Stack gap="sm">
        <Group align="flex-start" gap="sm" wrap="nowrap">
          <DeviceSelect
            end={from}
            devices={devices}
            onChoose={() => {
              if (draft.kind === 'cross-connect')
                form.setFieldValue('leaves', forgetFarPorts(draft));
            }}
          />
          <PortSelect end={from} network={network} />
        </Group>
        <IdentifierFields
          end={from}
          level={draft.level}
          port={network.portAt(draft.from)}
          earlier={[]}
        />
      </Stack>
    </Fieldset>
  );
}

function FarEnds({ wizard: { form, network } }: StepProps) {
  const draft = form.values;
  const leaves = leavesOf(draft);
  const multipoint = isMultipoint(draft);

  function focusLeaf(position: number) {
    const inputs = ['deviceId', 'atmAddress', 'portKey'].map((name) =>
      form.getInputNode(`leaves.${position}.${name}`),
    );
    inputs.find(Boolean)?.focus();
  }

  function addLeaf() {
    flushSync(() => form.insertListItem('leaves', BLANK_END));
    focusLeaf(leaves.length);
  }

  function removeLeaf(position: number) {
    flushSync(() => form.removeListItem('leaves', position));
    focusLeaf(Math.max(0, position - 1));
  }

  return (
    <>
      {leaves.map((leaf, position) => {
        const end = partOf(form, `leaves.${position}`, leaf);
        return (
          <Fieldset key={position} legend={multipoint ? `Leaf ${position + 1}` : 'To'}>
            <FarEndFields
              kind={draft.kind}
              level={draft.level}
              // A cross-connect's port is remembered with its device, should the kind change.
              end={{
                ...end,
                update: (changes) => end.update({ deviceId: leaf.deviceId, ...changes }),
              }}
              network={network}
              earlier={[draft.from, ...leaves.slice(0, position)]}
            />
            {leaves.length > 1 && (
              <Group justify="flex-end">
                <Button variant="subtle" size="compact-sm" onClick={() => removeLeaf(position)}>
                  Remove leaf {position + 1}
                </Button>
              </Group>
            )}
          </Fieldset>
        );
      })}
      {multipoint && (
        <Group>
          <Button variant="default" leftSection={<IconPlus size={16} />} onClick={addLeaf}>
            Add a leaf
          </Button>
        </Group>
      )}
    </>
  );
}
