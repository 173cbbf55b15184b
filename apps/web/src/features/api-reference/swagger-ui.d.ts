declare module 'swagger-ui-dist/swagger-ui-es-bundle.js' {
  /** Draws the reference into `domNode`. The package's docs/usage/configuration.md has the rest. */
  export default function SwaggerUI(options: {
    domNode: HTMLElement;
    [name: string]: unknown;
  }): void;
}
