import { enumerationLabel, type Value } from '@atm-console/mib';
import { fault, notice, rowScopes, type TrapPart, type Words } from '../../monitoring/traps';

export const ILMI_TRAPS: TrapPart = {
  // ILMI's port index is the ifIndex, or 0 for the port over which the message came.
  ifIndexOf: (values) => values.atmfVccPortIndex ?? values.atmfVpcPortIndex,
  handlers: {
    atmfVpcChange: {
      words: ({ atmfVpcVpi = '?', atmfVpcOperStatus }) =>
        linkChange(`VPC ${atmfVpcVpi}`, atmfVpcOperStatus),
      need: ({ ifIndex, values: { atmfVpcVpi } }) => ({
        scopes: rowScopes(['atmfVpcTable', 'atmVplTable'], ifIndex, atmfVpcVpi),
      }),
    },
    atmfVccChange: {
      words: ({ atmfVccVpi = '?', atmfVccVci = '?', atmfVccOperStatus }) =>
        linkChange(`VCC ${atmfVccVpi}/${atmfVccVci}`, atmfVccOperStatus),
      need: ({ ifIndex, values: { atmfVccVpi, atmfVccVci } }) => ({
        scopes: rowScopes(['atmfVccTable', 'atmVclTable'], ifIndex, atmfVccVpi, atmfVccVci),
      }),
    },
    atmfAtmServiceConfFail: {
      words: ({ atmfAtmServiceConfFailReason: reason }) =>
        fault(`Auto-configuration failed${reason === undefined ? '' : `: ${inWords(reason)}`}`),
      need: () => ({ scopes: [{ table: 'atmfAutoConfigGroup' }] }),
    },
  },
};

function linkChange(link: string, state?: Value): Words {
  if (state === undefined) return notice(`${link} changed`);
  const summary = `${link} changed: ${inWords(state)}`;
  return state === 'localDown' || state === 'end2endDown' ? fault(summary) : notice(summary);
}

function inWords(label: Value): string {
  // An acronym keeps its capitals.
  return enumerationLabel(String(label)).replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase());
}
