import type { Dialects } from '../../../network/inventory';
import type { AlarmRule } from '../registry';

/** The tables that show whether a device has a circuit. */
export const circuitEvidence = (dialects: Dialects) =>
  dialects.tablesOf('links', 'crossConnects', 'softPvcs');

/** The alarms that any device can have, whatever its technologies. */
export const commonRules = (dialects: Dialects) =>
  ({
    'device-unreachable': { evidence: [] },
    'device-replaced': { evidence: [] },
    'configuration-lost': { evidence: circuitEvidence(dialects), explains: ['soft-pvc-failing'] },
    'change-needs-attention': { evidence: [] },
    'port-down': { evidence: ['ifTable'], explains: ['pvc-down', 'soft-pvc-failing'] },
    'pvc-down': { evidence: dialects.tablesOf('links', 'crossConnects') },
    'soft-pvc-failing': { evidence: dialects.tablesOf('softPvcs') },
    'connection-missing': { evidence: circuitEvidence(dialects) },
  }) satisfies Record<string, AlarmRule>;
