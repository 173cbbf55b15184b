import type { Alarm } from '@atm-console/contract';
import { Button, NativeSelect, Text, Textarea } from '@mantine/core';
import { IconArchive, IconArchiveOff, IconArrowBackUp, IconCheck } from '@tabler/icons-react';
import type { Icon } from '@tabler/icons-react';
import { api, refetchAll, useCan } from '../../api';
import { openDialog, useCloseDialog } from '../../components/ui/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { useApiForm } from '../../components/form/use-api-form';
import { countOf } from '../../components/ui/format';
import { notify, notifyError } from '../../components/ui/notify';
import { optionsOf } from '../../components/ui/options';
import { nameOf } from './facts';

interface AlarmAction {
  label: string;
  icon: Icon;
  role: 'operator';
  onClick: () => void;
}

const idsOf = (alarms: readonly Alarm[]) => alarms.map(({ id }) => id);

/** What an operator can do with these alarms, as they are now. */
export function actionsOn(alarms: readonly Alarm[], onDone?: () => void): AlarmAction[] {
  const send = (verb: 'acknowledge' | 'unacknowledge' | 'unshelve', done: string) => () => {
    api(`POST /alarms/${verb}`, { body: { ids: idsOf(alarms) } })
      .then(({ changed }) => {
        notify(`${done} ${countOf(changed, 'alarm')}.`);
        onDone?.();
        return refetchAll();
      })
      .catch(notifyError);
  };

  const actions = [
    alarms.some(({ acknowledged }) => !acknowledged)
      ? { label: 'Acknowledge', icon: IconCheck, onClick: send('acknowledge', 'Acknowledged') }
      : {
          label: 'Unacknowledge',
          icon: IconArrowBackUp,
          onClick: send('unacknowledge', 'Unacknowledged'),
        },
    alarms.some(({ shelved }) => !shelved)
      ? {
          label: 'Shelve…',
          icon: IconArchive,
          onClick: () => openDialog(<ShelveDialog alarms={alarms} onDone={onDone} />),
        }
      : { label: 'Unshelve', icon: IconArchiveOff, onClick: send('unshelve', 'Unshelved') },
  ];
  return actions.map((action) => ({ ...action, role: 'operator' }));
}

interface SelectionProps {
  alarms: readonly Alarm[];
  onDone?: () => void;
}

export function ActionButtons({ alarms, onDone }: SelectionProps) {
  if (!useCan('operator')) return null;
  // Keyed by position, so that the focus stays on a button that turns into its opposite.
  return actionsOn(alarms, onDone).map((action, position) => (
    <Button
      key={position}
      size="xs"
      variant={action.icon === IconCheck ? 'filled' : 'default'}
      leftSection={<action.icon size={14} />}
      onClick={action.onClick}
    >
      {action.label}
    </Button>
  ));
}

const SHELF_MINUTES = optionsOf({
  15: '15 minutes',
  60: '1 hour',
  240: '4 hours',
  720: '12 hours',
  1440: '1 day',
  10080: '1 week',
  43200: '30 days',
});

function ShelveDialog({ alarms, onDone }: SelectionProps) {
  const close = useCloseDialog();
  const count = countOf(alarms.length, 'alarm');
  const [first, second] = alarms;
  const { form, ...submission } = useApiForm({
    initialValues: { minutes: '60', comment: '' },
    submit: ({ minutes, comment }) =>
      api('POST /alarms/shelve', {
        body: { ids: idsOf(alarms), minutes: Number(minutes), comment },
      }),
    onSuccess: () => {
      close();
      notify(`Shelved ${count}.`);
      onDone?.();
    },
  });

  return (
    <FormDialog title={`Shelve ${count}`} submission={submission} submitLabel="Shelve">
      {first && !second && <Text fw={500}>{nameOf(first)}</Text>}
      <Text>
        A shelved alarm leaves the list and notifies nobody, even if it clears and is raised again.
        It comes back if it is still active when the time is up.
      </Text>
      <NativeSelect label="For" data={SHELF_MINUTES} {...form.getInputProps('minutes')} />
      <Textarea label="Reason" rows={2} data-autofocus {...form.getInputProps('comment')} />
    </FormDialog>
  );
}
