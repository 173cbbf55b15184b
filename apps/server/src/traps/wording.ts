import type { Trap } from '@atm-console/contract';
import { enumerationLabel, type NotificationName, type Value, type Values } from '@atm-console/mib';
import type { Decoded } from './decode';

const MAX_SUMMARY_LENGTH = 200;

type Words = Pick<Trap, 'tone' | 'summary'>;
type Wording = (values: Values) => Words;

const fault = (summary: string): Words => ({ tone: 'fault', summary });
const recovery = (summary: string): Words => ({ tone: 'recovery', summary });
const notice = (summary: string): Words => ({ tone: 'notice', summary });

/** One trap serves for raise and clear, and its second object says which. */
function idslAlarm(subject: string, raised: string, cleared: string): Wording {
  return (values) => {
    const states = Object.values(values);
    if (states.includes('active')) return fault(raised);
    return states.includes('inactive') ? recovery(cleared) : notice(`${subject}: alarm changed`);
  };
}

function threshold(seconds: string, period: string, side: string): Wording {
  const subject = `${seconds} seconds towards the ${side}`;
  return idslAlarm(
    subject,
    `${subject} reached the ${period} threshold`,
    `${subject} are below the ${period} threshold`,
  );
}

function failing(subject: string, channels?: Value, paths?: Value): Words {
  const counts = [
    channels !== undefined && `${channels} VC`,
    paths !== undefined && `${paths} VP`,
  ].filter(Boolean);
  return fault(counts.length > 0 ? `${subject} (${counts.join(', ')} failing now)` : subject);
}

function ilmiChange(link: string, state?: Value): Words {
  if (state === undefined) return notice(`${link} changed`);
  const summary = `${link} changed: ${inWords(state)}`;
  return state === 'localDown' || state === 'end2endDown' ? fault(summary) : notice(summary);
}

function inWords(label: Value): string {
  // An acronym keeps its capitals.
  return enumerationLabel(String(label)).replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase());
}

const WORDINGS: Partial<Record<NotificationName, Wording>> = {
  coldStart: () => notice('The device restarted'),
  warmStart: () => notice('The agent restarted'),
  authenticationFailure: () => notice('The device refused a request with a wrong community or key'),
  linkUp: () => recovery('Port came up'),
  linkDown: ({ ifAdminStatus }) =>
    ifAdminStatus === 'down' ? notice('Port was shut down') : fault('Port went down'),

  atmSoftPvcCallFailuresTrap: (values) =>
    failing(
      'Soft PVC calls failed',
      values.atmSoftPvcCurrentlyFailingSoftPVccs,
      values.atmSoftPvcCurrentlyFailingSoftPVpcs,
    ),
  atmIntfPvcFailuresTrap: (values) =>
    failing(
      'PVCs went down',
      values.atmIntfCurrentlyFailingPVcls,
      values.atmIntfCurrentlyFailingPVpls,
    ),
  atmfVpcChange: ({ atmfVpcVpi = '?', atmfVpcOperStatus }) =>
    ilmiChange(`VPC ${atmfVpcVpi}`, atmfVpcOperStatus),
  atmfVccChange: ({ atmfVccVpi = '?', atmfVccVci = '?', atmfVccOperStatus }) =>
    ilmiChange(`VCC ${atmfVccVpi}/${atmfVccVci}`, atmfVccOperStatus),
  atmfAtmServiceConfFail: ({ atmfAtmServiceConfFailReason: reason }) =>
    fault(`Auto-configuration failed${reason === undefined ? '' : `: ${inWords(reason)}`}`),

  avIdslLOSTrap: idslAlarm('Loss of signal', 'Line lost its signal', 'Line has its signal again'),
  avIdslESHourlyNetTrap: threshold('Errored', 'hourly', 'network'),
  avIdslESHourlyCustTrap: threshold('Errored', 'hourly', 'customer'),
  avIdslESDailyNetTrap: threshold('Errored', 'daily', 'network'),
  avIdslESDailyCustTrap: threshold('Errored', 'daily', 'customer'),
  avIdslSESHourlyNetTrap: threshold('Severely errored', 'hourly', 'network'),
  avIdslSESHourlyCustTrap: threshold('Severely errored', 'hourly', 'customer'),
  avIdslSESDailyNetTrap: threshold('Severely errored', 'daily', 'network'),
  avIdslSESDailyCustTrap: threshold('Severely errored', 'daily', 'customer'),
};

/** What a trap says, for an operator. One with no wording here has its MIB's help instead. */
export function wordsFor(oid: string, { name, help, values }: Decoded): Words {
  if (!name) return { tone: 'unknown', summary: `Trap ${oid}` };
  const wording = Object.hasOwn(WORDINGS, name) ? WORDINGS[name as NotificationName] : undefined;
  return wording?.(values) ?? notice(firstSentence(help) || name);
}

/** A vendor's description may run to pages. */
function firstSentence(help = ''): string {
  const [sentence = ''] = help.split(/(?<=[a-z)]{2}\.) /, 1);
  return sentence.length > MAX_SUMMARY_LENGTH
    ? `${sentence.slice(0, MAX_SUMMARY_LENGTH)}…`
    : sentence;
}
