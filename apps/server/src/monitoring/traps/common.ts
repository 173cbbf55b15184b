/** The traps of SNMP itself, of interfaces, and of PVCs and soft PVCs. */
import type { Value } from '@atm-console/mib';
import type { Scope } from '../../devices/polling';
import { rowScopes } from './needs';
import type { TrapPart } from './registry';
import { fault, notice, recovery, type Words } from './wording';

/** Time for calls to be released or set up again after a port has changed. No trap says so. */
const SETTLE_MS = 3000;

/** A status poll sees the new uptime, and then reads every table. */
const afterRestart = () => ({ statusWithinMs: 0 });

/** `status` is the status columns of ports, links, cross-connects and calls, in every dialect. */
export const commonTraps = (status: readonly Scope[]): TrapPart => ({
  ifIndexOf: ({ ifIndex }) => ifIndex,
  portScopes: (ifIndex) => rowScopes(['ifTable'], ifIndex),
  handlers: {
    coldStart: { words: () => notice('The device restarted'), need: afterRestart },
    warmStart: { words: () => notice('The agent restarted'), need: afterRestart },
    authenticationFailure: {
      words: () => notice('The device refused a request with a wrong community or key'),
      // The wrong community may be ours, and then each poll would bring another trap.
      need: () => undefined,
    },
    linkDown: {
      words: ({ ifAdminStatus }) =>
        ifAdminStatus === 'down' ? notice('Port was shut down') : fault('Port went down'),
      need: ({ portScopes }) => ({
        scopes: portScopes,
        afterwards: status,
        statusWithinMs: SETTLE_MS,
      }),
    },
    linkUp: {
      words: () => recovery('Port came up'),
      // Read the port and its circuits together, or they would briefly seem down with no cause.
      need: ({ portScopes }) => ({ scopes: [...portScopes, ...status], statusWithinMs: SETTLE_MS }),
    },
    atmSoftPvcCallFailuresTrap: {
      words: (values) =>
        failing(
          'Soft PVC calls failed',
          values.atmSoftPvcCurrentlyFailingSoftPVccs,
          values.atmSoftPvcCurrentlyFailingSoftPVpcs,
        ),
      need: () => ({
        scopes: [
          ...status.filter(
            ({ table }) => table === 'atmSoftPVccTable' || table === 'atmSoftPVpcTable',
          ),
          { table: 'atmSoftPvcBaseGroup' },
        ],
      }),
    },
    atmIntfPvcFailuresTrap: {
      words: (values) =>
        failing(
          'PVCs went down',
          values.atmIntfCurrentlyFailingPVcls,
          values.atmIntfCurrentlyFailingPVpls,
        ),
      need: ({ ifIndex }) => ({
        scopes: [...rowScopes(['atmInterfaceExtTable'], ifIndex), ...status],
      }),
    },
  },
});

function failing(subject: string, channels?: Value, paths?: Value): Words {
  const counts = [
    channels !== undefined && `${channels} VC`,
    paths !== undefined && `${paths} VP`,
  ].filter(Boolean);
  return fault(counts.length > 0 ? `${subject} (${counts.join(', ')} failing now)` : subject);
}
