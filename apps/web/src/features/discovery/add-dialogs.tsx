import type { DiscoverySearch, Finding } from '@atm-console/contract';
import { List, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { api, messageOf, refetchAll } from '../../api';
import { useCloseDialog } from '../../components/ui/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { useApiForm } from '../../components/form/use-api-form';
import { notify } from '../../components/ui/notify';
import { Notice } from '../../components/ui/status';

const nameOf = ({ name, host }: Finding) => name ?? host ?? '';

const add = ({ id }: Finding, name: string) =>
  api('POST /discovery/findings/{id}/add', { params: { id }, body: { name } });

const credentialsOf = ({ deviceName }: DiscoverySearch) =>
  `the same SNMP port, credentials and write access as ${deviceName}`;

export function AddDialog({ finding, search }: { finding: Finding; search: DiscoverySearch }) {
  const close = useCloseDialog();
  const { form, ...submission } = useApiForm({
    initialValues: { name: nameOf(finding) },
    submit: async ({ name }) => (await add(finding, name), name),
    onSuccess: (name) => {
      close();
      notify(`Added ${name}.`);
    },
  });

  return (
    <FormDialog title={`Add ${finding.host}`} submission={submission} submitLabel="Add">
      <Text>
        It will be managed over SNMPv{finding.version}, with {credentialsOf(search)}.
      </Text>
      {finding.problem && <Notice tone="warning">{finding.problem}</Notice>}
      <TextInput label="Name" data-autofocus {...form.getInputProps('name')} />
    </FormDialog>
  );
}

interface AddSeveralProps {
  findings: readonly Finding[];
  search: DiscoverySearch;
  onAdded: () => void;
}

/** Adds all that it can, and stays open with those that were refused. */
export function AddSeveralDialog({ findings, search, onAdded }: AddSeveralProps) {
  const close = useCloseDialog();
  const [left, setLeft] = useState(findings);

  async function addAll() {
    const refused: Finding[] = [];
    for (const finding of left) {
      await add(finding, nameOf(finding)).catch((error: unknown) => {
        refused.push({ ...finding, problem: messageOf(error) });
      });
    }
    void refetchAll();
    if (refused.length === 0) return;
    setLeft(refused);
    throw new Error(`${refused.length} of ${findings.length} could not be added.`);
  }

  const submission = useApiForm({
    initialValues: {},
    submit: addAll,
    onSuccess: () => {
      close();
      onAdded();
      notify(`Added ${findings.map(nameOf).join(', ')}.`);
    },
  });

  return (
    <FormDialog title="Add these devices?" submission={submission} submitLabel="Add">
      <Text>Each will be managed under its own name, with {credentialsOf(search)}.</Text>
      <List>
        {left.map((finding) => (
          <List.Item key={finding.id}>
            <b>{nameOf(finding)}</b> at {finding.host}. {finding.problem}
          </List.Item>
        ))}
      </List>
    </FormDialog>
  );
}
