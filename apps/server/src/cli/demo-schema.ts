/** Where an agent of the demo's lab listens. Only a store that the demo made has any. */
export interface DemoAgentRow {
  name: string;
  host: string;
  port: number;
  /** Whether the demo has added it as a device, and named its circuits. */
  introduced: 0 | 1;
}

declare module '../platform/store/schema' {
  interface Database {
    demo_agents: DemoAgentRow;
  }
}
