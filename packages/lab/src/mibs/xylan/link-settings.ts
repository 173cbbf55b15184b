/** xylnatmVplTable and xylnatmVclTable, whose rows come and go with their links. */
import { Refusal } from '../../snmp/agent/refusal';
import type { StoredRow, Table } from '../../snmp/agent/table';
import type { Contract } from '../switching/contract';
import type { Links } from '../switching/links';
import type { Chassis } from '../../equipment/chassis';

const PRIORITIES: Partial<Record<string, string>> = {
  cbr: 'qosCbr',
  rtVbr: 'qosVbrRt',
  nrtVbr: 'qosVbrNrt',
};
const LOWEST_USER_PRIORITY = 15;

const OAM_SWITCHES = [
  ...['F4F5SegEndpt', 'F4F5CopySeg', 'F4F5End2EndEndpt', 'F4F5CopyEnd2End', 'OamEndpt', 'OamCopy'],
  ...['RmFwdEndpt', 'RmFwdCopy', 'RmFwdGcraAdv', 'RmBkwdEndpt', 'RmBkwdCopy', 'RmBkwdGcraAdv'],
  'RmDiscard',
];
const UNUSED_NUMBERS = [
  ...['PrTrackPortBase', 'PrTrackPort1', 'PrTrackPort2', 'PrTrackPort3', 'McGroupId'],
  ...['AltTrackPortBase', 'AltTrackPort1', 'AltTrackPort2', 'AltTrackPort3'],
];

export function installLinkSettings({ view }: Chassis, links: Links): Table {
  const prefix = `xylnatm${links.level}l` as const;
  const named = <T>(entries: Record<string, T>) =>
    Object.fromEntries(Object.entries(entries).map(([name, value]) => [prefix + name, value]));
  /** What the link's contract implies, until a manager says otherwise. */
  const implied = (name: string, read: (contract?: Contract) => string) => ({
    [name]({ instance, values }: StoredRow) {
      const { receive, transmit } =
        links.contractsIn(links.table.get(instance)?.values ?? {}) ?? {};
      // A multipoint leaf receives nothing.
      return values[prefix + name] ?? read(receive?.pcr === 0 ? transmit : receive);
    },
  });

  const table = view.add(`${prefix}Table`, {
    defaults: named({
      ...Object.fromEntries(OAM_SWITCHES.map((name) => [name, 'disable'])),
      ...Object.fromEntries(UNUSED_NUMBERS.map((name) => [name, 0])),
      ConnectionDescr: '',
      ChanType: links.level === 'Vc' ? 'vcUni' : 'vpUni',
      UserPriority: 8,
      StatsMode: 'cntGcraDxCell',
      LgclChanRedirect: 'notAllowed',
      GcraAPoliceMode: 'gcraEmDxAll',
      McIngressEgress: 'ingress',
    }),
    live: named({
      ...implied(
        'TransportPriority',
        (contract) => PRIORITIES[contract?.category ?? ''] ?? 'qosUbr',
      ),
      ...implied('AAL5Discard', (contract) =>
        contract?.category === 'cbr' || contract?.category === 'rtVbr'
          ? 'disable'
          : 'earlyPktDiscard',
      ),
      ...implied('GcraBPoliceMode', (contract) =>
        contract?.type.includes('ClpTagging') ? 'gcraEmMarkClp0DxClp1' : 'gcraEmDxAll',
      ),
    }),
    enforce({ after = {} }) {
      const column = `${prefix}UserPriority`;
      if (Number(after[column]) < 0 || Number(after[column]) > LOWEST_USER_PRIORITY)
        throw new Refusal('wrongValue', 'A user priority is 0 to 15', column);
    },
    settle: ({ instance }) => links.refresh(instance),
  });
  followLinks(links, table);
  return table;
}

function followLinks(links: Links, settings: Table): void {
  const { receive, transmit } = links.columns;
  const bidirect = `atmx${links.level}lBidirect`;
  links.extensions.push({
    enforce({ instance, after, written }) {
      if (!after) return;
      if (written[bidirect] === 'on' && after[receive] !== after[transmit]) {
        const reason = 'The two directions have different descriptors';
        throw new Refusal('inconsistentValue', reason, bidirect);
      }
      settings.put(instance, {});
    },
    refreshed(instance, row) {
      if (!row) settings.remove(instance);
      else if (row.values[receive] !== row.values[transmit])
        links.table.put(instance, { [bidirect]: 'off' });
    },
  });
}
