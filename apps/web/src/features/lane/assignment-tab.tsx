import type { ElanDetail, LaneRule } from '@atm-console/contract';
import { Text } from '@mantine/core';
import { ChangeDialog } from '../../components/change/change-dialog';
import { countOf } from '../../components/ui/format';
import { Empty } from '../../components/ui/states';
import { StatusBadge } from '../../components/ui/status';
import { EntriesPanel } from './entries';
import { LecsPanels } from './lecs-panels';
import { RuleDialog } from './rule-dialog';
import { TlvDialog } from './tlv-dialog';

const MOST_NAMED = 3;

export function AssignmentTab({ elan }: { elan: ElanDetail }) {
  const { name, listedOn } = elan;
  if (listedOn.length === 0) {
    return (
      <Empty
        title="No managed LECS lists this ELAN"
        description="Its clients are given the LES’s address by hand, or by a LECS that is not managed here."
      />
    );
  }
  const kept = (devices: readonly string[]) =>
    new Set(devices).size < new Set(listedOn.map(({ deviceId }) => deviceId)).size ? (
      <StatusBadge tone="warning" label={`Only ${devices.join(', ')}`} plain />
    ) : (
      devices.join(', ')
    );

  return (
    <>
      <EntriesPanel
        title="Rules"
        noun="rule"
        headers={['Clients with', 'Matches', 'Kept on']}
        add={<RuleDialog elan={name} />}
        empty="No rule sends clients here. Only a policy by LAN type can do without."
        entries={elan.rules.map((rule) => ({
          key: rule.id,
          name: rule.text,
          cells: [<Matches key="matches" rule={rule} />, kept(rule.devices)],
          edit: <RuleDialog elan={name} suggested={rule.rule} replaces={rule.id} />,
          remove: (
            <ChangeDialog
              route="DELETE /lane/elans/{name}/rules/{ruleId}"
              request={{ params: { name, ruleId: rule.id } }}
              confirmLabel="Remove"
            />
          ),
        }))}
      />
      <EntriesPanel
        title="Settings passed to clients (TLVs)"
        noun="TLV"
        headers={['Setting', 'Value', 'Kept on']}
        add={<TlvDialog elan={name} />}
        empty="None, so each client keeps its own timers."
        entries={elan.tlvs.map((tlv) => ({
          key: tlv.tag + tlv.hex,
          name: tlv.title,
          cells: [tlv.text, kept(tlv.devices)],
          edit: <TlvDialog elan={name} tlv={tlv} />,
          remove: (
            <ChangeDialog
              route="DELETE /lane/elans/{name}/tlvs/{tag}"
              request={{ params: { name, tag: tlv.tag } }}
              confirmLabel="Remove"
            />
          ),
        }))}
      />
      <LecsPanels elan={name} />
    </>
  );
}

function Matches({ rule: { inEffect, clients } }: { rule: LaneRule }) {
  if (!inEffect)
    return (
      <StatusBadge
        tone="warning"
        label="Ignored: no policy reads it, or it is out of service"
        plain
      />
    );
  if (clients.length > MOST_NAMED) return countOf(clients.length, 'client');
  return (
    clients.join(', ') || (
      <Text span inherit c="dimmed">
        No known client
      </Text>
    )
  );
}
