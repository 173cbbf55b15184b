/** How a LECS answers a configure request, as elanPolicyTable and the rule tables describe. */
import type { ValuesOf } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { bitsOf } from './addresses';
import type { Host } from './host';
import { policySetOf } from './lecs-tables';
import { suits, typesAgree, type RefusalReason, type Request } from './request';
import type { Server } from './server';
import type { PolicyType } from '../../spec/lane';

export interface Grant {
  /** The request as the client now puts it to its LES. */
  readonly request: Request;
  readonly tlvs: readonly ValuesOf<'lecsTlvTable'>[];
}

interface ElanCandidate {
  readonly elan: ValuesOf<'elanConfTable'>;
  readonly les: ValuesOf<'elanLesTable'>;
}

export function configure({ host, index }: Server, request: Request): Grant | RefusalReason {
  const policies = host
    .active('elanPolicyTable', policySetOf(host, index))
    .map((row) => row.values);
  const priorities = policies.map(({ elanPolicyPriority }) => Number(elanPolicyPriority));
  const offers = offersOf(host, index);

  for (const priority of priorities.toSorted((a, b) => a - b)) {
    const together = policies.filter(({ elanPolicyPriority }) => elanPolicyPriority === priority);
    const offer = offers.find((offer) => {
      const tests = testsOf(host, offer, request);
      return together.every(({ elanPolicyType = '' }) => {
        const type = catalogue.resolve(elanPolicyType)?.node.name as PolicyType;
        return tests[type];
      });
    });
    if (offer) return grant(host, offer, request);
  }
  return 'noConfiguration';
}

function offersOf(host: Host, lecs: number): ElanCandidate[] {
  const isServed = (elan: number) => host.active('lecsElanTable', elan, lecs).length > 0;
  return host
    .active('elanConfTable')
    .filter(({ values }) => isServed(values.elanConfIndex))
    .flatMap(({ values: elan }) =>
      host.active('elanLesTable', elan.elanConfIndex).map(({ values: les }) => ({ elan, les })),
    );
}

function testsOf(
  host: Host,
  { elan, les }: ElanCandidate,
  request: Request,
): Record<PolicyType, boolean> {
  const at = [les.elanConfIndex, les.elanLesIndex];
  const { address, mac, routeDescriptor, frameSize, name, lanType } = request;
  return {
    byAtmAddr: host.active('elanLecAtmAddrTable', ...at).some(({ values }) => {
      const differing = bitsOf(values.elanLecAtmAddress) ^ bitsOf(address);
      return (differing & bitsOf(values.elanLecAtmMask)) === 0n;
    }),
    byMacAddr: host
      .active('elanLecMacAddrTable', ...at)
      .some(({ values }) => values.elanLecMacAddress === mac),
    byRouteDescriptor:
      routeDescriptor !== undefined &&
      host.active('elanLecRdTable', ...at, routeDescriptor.segment, routeDescriptor.bridge).length >
        0,
    byLanType: typesAgree(lanType, elan.elanConfLanType),
    byPktSize: host
      .active('elanLecPktSizeTable', ...at)
      .some(({ values }) => values.elanLecFrameSize === frameSize),
    byElanName: host
      .active('elanLecNameTable', ...at)
      .some(({ values }) => values.elanLecElanName === name),
  };
}

function grant(host: Host, { elan, les }: ElanCandidate, request: Request): Grant | RefusalReason {
  const { elanConfLanType, elanConfMaxFrameSize, elanConfName = '', elanConfTlvIndex } = elan;
  if (!suits(request, elanConfLanType, elanConfMaxFrameSize)) return 'invalidRequestParameters';
  const specified = <T>(value: T) => (value === 'unspecified' ? undefined : value);
  return {
    request: {
      ...request,
      name: elanConfName,
      lanType: specified(elanConfLanType) ?? request.lanType,
      frameSize: specified(elanConfMaxFrameSize) ?? request.frameSize,
      les: les.elanLesAtmAddress,
    },
    tlvs: elanConfTlvIndex
      ? host.active('lecsTlvTable', elanConfTlvIndex).map(({ values }) => values)
      : [],
  };
}
