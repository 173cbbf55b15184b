/** Where an agent of the demo's lab listens. Only a store that the demo made has any. */
export interface DemoAgentRow {
  name: string;
  host: string;
  port: number;
  /** Whether the demo has added it as a device, and named its circuits. */
  introduced: 0 | 1;
}

export type InstallationTables = {
  demo_agents: DemoAgentRow;
  /** What an upgrade has left for the console to do when it starts. */
  chores: { name: 'seal-urls' };
};
