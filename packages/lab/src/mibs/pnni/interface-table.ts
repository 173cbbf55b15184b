/** pnniIfTable. */
import { Refusal } from '../../snmp/agent/refusal';
import type { Port } from '../../equipment/port';
import type { Category } from '../../spec';
import { checkDescriptor, type PnniContext } from './context';
import { truth } from './learnt';
import { byCategory, CATEGORIES, DEFAULT_WEIGHT, portIdOf, type PortSettings } from './model';
import type { NodeTables } from './node-tables';

const weightColumn = (category: Category) =>
  `pnniIfAdmWeight${category.charAt(0).toUpperCase()}${category.slice(1)}`;

/** Returns the way to read a port's settings. */
export function installInterfaceTable(
  context: PnniContext,
  nodes: NodeTables,
): (port: Port) => PortSettings {
  const { chassis, domain, pnni } = context;
  const ports = new Map(chassis.hardware.ports.map((port) => [String(port.ifIndex), port]));
  const table = chassis.view.add('pnniIfTable', {
    defaults: { pnniIfRccServiceCategory: 'nrtVbr', pnniIfRccTrafficDescrIndex: 0 },
    live: {
      pnniIfPortId({ instance }) {
        const port = ports.get(instance);
        return port && domain.runsOn(port) ? portIdOf(port) : 0;
      },
    },
    enforce({ written }) {
      checkDescriptor(context, written, 'pnniIfRccTrafficDescrIndex');
      const { pnniIfNodeIndex: index } = written;
      if (index && nodes.table.get(String(index))?.values.pnniNodeLowest !== 'true') {
        throw new Refusal(
          'inconsistentValue',
          'A port belongs to a lowest node',
          'pnniIfNodeIndex',
        );
      }
    },
    settle: context.changed,
  });
  for (const [instance, port] of ports) {
    const {
      weight = {},
      aggregationToken = 0,
      vpCapable = true,
    } = pnni.ports?.[port.spec.ifIndex] ?? {};
    const weightFor = (category: Category) =>
      typeof weight === 'number' ? weight : (weight[category] ?? DEFAULT_WEIGHT);
    table.put(instance, {
      ...Object.fromEntries(CATEGORIES.map((one) => [weightColumn(one), weightFor(one)])),
      pnniIfAggrToken: aggregationToken,
      pnniIfVPCapability: truth(vpCapable),
    });
  }
  nodes.dependants.push((index) =>
    table.rows.some(({ values }) => values.pnniIfNodeIndex === index),
  );

  return ({ ifIndex }) => {
    const values = table.get(String(ifIndex))?.values ?? {};
    return {
      nodeIndex: Number(values.pnniIfNodeIndex),
      token: Number(values.pnniIfAggrToken),
      vpCapable: values.pnniIfVPCapability === 'true',
      weights: byCategory((category) => Number(values[weightColumn(category)])),
    };
  };
}
