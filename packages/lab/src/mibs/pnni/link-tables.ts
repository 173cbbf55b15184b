/** A node's own links, its neighbouring peers, and its SVCC-based routing control channels. */
import { cheapestPaths } from '../../simulation/cheapest-paths';
import type { Port } from '../../equipment/port';
import type { History } from './history';
import { NO_ADDRESS, NO_NODE, NO_PEER_GROUP } from './identity';
import type { PnniContext } from './context';
import { type LearntRow, LearntTable, truth } from './learnt';
import type { Link, Node } from './model';
import { Numbering } from './numbering';

interface Neighbour {
  readonly node: Node;
  readonly peer: Node;
  readonly links: readonly Link[];
  /** Zero between lowest nodes, which talk over the link itself. */
  readonly channel: number;
}

/** What each side sends to synchronise once. */
const SUMMARY_PACKETS = 2;

export class LinkTables {
  private readonly context: PnniContext;
  private readonly history: History;
  private readonly channels = new Numbering();
  private readonly tables: Record<'links' | 'peers' | 'peerPorts' | 'channels', LearntTable>;

  constructor(context: PnniContext, history: History) {
    const { view } = context.chassis;
    this.context = context;
    this.history = history;
    this.tables = {
      links: new LearntTable(view, 'pnniLinkTable', 'pnniLink'),
      peers: new LearntTable(view, 'pnniNbrPeerTable', 'pnniNbrPeer'),
      peerPorts: new LearntTable(view, 'pnniNbrPeerPortTable', 'pnniNbrPeerPort'),
      channels: new LearntTable(view, 'pnniSvccRccTable', 'pnniSvccRcc'),
    };
  }

  publish(nodes: readonly Node[]): void {
    const { links, peers, peerPorts, channels } = this.tables;
    const neighbours = nodes.flatMap((node) => this.neighboursOf(node));
    links.publish(nodes.flatMap((node) => node.links.map((link) => this.linkRow(node, link))));
    peers.publish(neighbours.map((one) => this.peerRow(one)));
    peerPorts.publish(neighbours.filter(({ channel }) => !channel).flatMap(peerPortRows));
    channels.publish(
      neighbours.filter(({ channel }) => channel).map((one) => this.channelRow(one)),
    );
  }

  private neighboursOf(node: Node): Neighbour[] {
    const inside = node.links.filter(({ hello }) => hello === 'twoWayInside');
    return [...new Set(inside.flatMap(({ remote }) => remote ?? []))].map((peer) => {
      const links = inside.filter(({ remote }) => remote === peer);
      return { node, peer, links, channel: links[0] ? this.channelOf(node, links[0]) : 0 };
    });
  }

  private channelOf({ index }: Node, { port, remote }: Link): number {
    return remote && !port ? this.channels.of(index, remote.id) : 0;
  }

  private linkRow(node: Node, link: Link): LearntRow {
    const { port, remote, upnode } = link;
    const hellos = (way: string, sender: Node | false | undefined) =>
      port
        ? this.history.counter(`${way} ${link.portId}`, sender ? 1 / sender.helloSeconds : 0)
        : 0;
    return {
      index: [node.index, link.portId],
      cells: {
        Type: link.type,
        Version: port && remote ? 'version1point0' : 'unsupported',
        HelloState: link.hello,
        RemoteNodeId: remote?.id ?? NO_NODE,
        RemotePortId: link.remotePortId,
        DerivedAggrToken: link.token,
        UpnodeId: upnode?.id ?? NO_NODE,
        UpnodeAtmAddress: upnode?.address ?? NO_ADDRESS,
        CommonPeerGroupId: upnode?.peerGroupId ?? NO_PEER_GROUP,
        IfIndex: port?.ifIndex ?? 0,
        SvccRccIndex: this.channelOf(node, link),
        RcvHellos: hellos('hellos in', remote),
        XmtHellos: hellos('hellos out', port?.up && node),
      },
    };
  }

  private peerRow({ node, peer, links, channel }: Neighbour): LearntRow {
    const full = links.some(({ advertised }) => advertised);
    const count = (what: string, perSecond: number, initial: number) =>
      this.history.counter(`${what} ${node.index} ${peer.id}`, perSecond, initial);
    const summaries = count('summaries', full ? 0 : 1 / node.retransmitSeconds, SUMMARY_PACKETS);
    const floods = (way: string, { group, refreshSeconds }: Node) =>
      count(way, full ? group.members.length / refreshSeconds : 0, Number(full));
    const [received, sent] = [floods('floods in', peer), floods('floods out', node)];
    const requests = count('requests', 0, 1);
    return {
      index: [node.index, peer.id],
      cells: {
        State: full ? 'full' : 'exchanging',
        SvccRccIndex: channel,
        PortCount: channel ? 0 : links.length,
        RcvDbSums: summaries,
        XmtDbSums: summaries,
        RcvPtsps: received,
        XmtPtsps: sent,
        RcvPtseReqs: requests,
        XmtPtseReqs: requests,
        RcvPtseAcks: sent,
        XmtPtseAcks: received,
      },
    };
  }

  /** Like every control channel it is in no link table, so it takes a VCI from the top. */
  private channelRow({ node, peer, channel }: Neighbour): LearntRow {
    const exit = this.exitTowards(peer);
    const hellos = (way: string, { helloSeconds }: Node) =>
      this.history.counter(`channel ${way} ${channel}`, 1 / helloSeconds);
    return {
      index: [node.index, channel],
      cells: {
        Version: 'version1point0',
        HelloState: 'twoWayInside',
        RemoteNodeId: peer.id,
        RemoteAtmAddress: peer.address,
        RcvHellos: hellos('in', peer),
        XmtHellos: hellos('out', node),
        IfIndex: exit?.ifIndex ?? 0,
        Vpi: 0,
        Vci: exit ? 2 ** exit.load.limits.vciBits - channel : 0,
      },
    };
  }

  /** The first port of the fewest working links to the switch that runs a node. */
  private exitTowards({ router: goal }: Node): Port | undefined {
    const { domain, spec } = this.context;
    const paths = cheapestPaths<string, Port>(spec.name, (name) =>
      (domain.routerOf(name)?.ports ?? []).flatMap((port) => {
        const link = domain.topology.linkAt.get(port);
        const works = port.peer && (link?.advertised ?? link?.upnode);
        return works ? [{ to: port.peer.owner.name, way: port, cost: 1 }] : [];
      }),
    );
    for (const [name, path] of paths) if (domain.routerOf(name) === goal) return path[0];
    return undefined;
  }
}

const peerPortRows = ({ node, peer, links }: Neighbour): LearntRow[] =>
  links.map(({ portId }, i) => ({
    index: [node.index, peer.id, portId],
    cells: { FloodStatus: truth(i === 0) },
  }));
