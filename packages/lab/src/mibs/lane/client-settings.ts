import type { ObjectName, TableName, Values, ValuesOf } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import type { Host } from './host';

/** A new client's settings, where the MIB has no DEFVAL. */
export const CLIENT_DEFAULTS: Omit<ValuesOf<'lecConfigTable'>, 'lecIndex'> = {
  lecOwner: '',
  lecConfigLanName: '',
  lecConfigLesAtmAddress: '',
  lecLocalSegmentID: 0,
  lecMulticastSendType: 'bestEffort',
  lecMulticastSendAvgRate: 0,
  lecMulticastSendPeakRate: 353_207,
  lecConfigLecsAtmAddress: '',
  lecConfigLocalSegmentID: 0,
  lecConfigV2Capable: 'false',
  lecConfigSelectiveMulticast: 'false',
  lecConfigLLCMultiplexCapable: 'false',
  lecTokenRingExplorerExclude: 'false',
};

/** The last column that LANE 1.0 has in each table that LANE 2.0 made wider. */
const LAST_OF_EDITION_1: Partial<Record<TableName, ObjectName>> = {
  lecConfigTable: 'lecConnectionCompleteTimer',
  lecStatusTable: 'lecProxyClient',
  lecStatisticsTable: 'lecSvcFailures',
  lecAtmAddressTable: 'lecAtmAddressStatus',
  lecMacAddressTable: 'lecMacAddressAtmBinding',
  lecRouteDescrTable: 'lecRouteDescrAtmBinding',
  leArpTable: 'leArpRowStatus',
  leRDArpTable: 'leRDArpRowStatus',
};

export function columnsLacking({ spec }: Host, table: TableName): string[] {
  const names = catalogue.table(table).columns.map(({ name }) => name);
  const last = spec.clientEdition === 1 && LAST_OF_EDITION_1[table];
  return last ? names.slice(names.indexOf(last) + 1) : [];
}

const SETTINGS_BY_TAG: Partial<Record<string, ObjectName>> = {
  '00a03e01': 'lecControlTimeout',
  '00a03e02': 'lecMaxUnknownFrameCount',
  '00a03e03': 'lecMaxUnknownFrameTime',
  '00a03e04': 'lecVccTimeoutPeriod',
  '00a03e05': 'lecMaxRetryCount',
  '00a03e06': 'lecAgingTime',
  '00a03e07': 'lecForwardDelayTime',
  '00a03e08': 'lecExpectedArpResponseTime',
  '00a03e09': 'lecFlushTimeOut',
  '00a03e0a': 'lecPathSwitchingDelay',
  '00a03e0b': 'lecLocalSegmentID',
  '00a03e0d': 'lecMulticastSendAvgRate',
  '00a03e0e': 'lecMulticastSendPeakRate',
  '00a03e0f': 'lecConnectionCompleteTimer',
};

/** What a client takes from its LECS's TLVs. It ignores unknown tags and values out of range. */
export function settingsFrom(tlvs: readonly ValuesOf<'lecsTlvTable'>[]): Values {
  const settings = tlvs.flatMap(({ lecsTlvTag, lecsTlvVal = '' }) => {
    const name = SETTINGS_BY_TAG[lecsTlvTag];
    if (!name) return [];
    const value = parseInt(lecsTlvVal, 16);
    const [least, most] = catalogue.object(name).syntax.ranges?.[0] ?? [0, 2 ** 31 - 1];
    return value >= least && value <= most ? [[name, value] as const] : [];
  });
  return Object.fromEntries(settings);
}
