import type { ComponentType, createElement } from 'react';
import { partOf, type OpenApi } from './part-of';

type FieldProps = { description?: string };

interface System {
  /** Swagger UI brings its own React, and only that can make its elements. */
  React: { createElement: typeof createElement };
  fn: { resolveSubtree: (document: OpenApi, path: string[], options: object) => unknown };
}

/** A request from here carries the user's session, and a write would skip the review of its plan. */
function canTry(_state: unknown, path: string, method: string): boolean {
  // The stream of events never ends, so its answer would never show.
  return method === 'get' && path !== '/events';
}

/** A parameter's field has no name of its own for a screen reader. */
function labelled(Field: ComponentType<FieldProps>, { React }: System) {
  return (props: FieldProps) =>
    React.createElement(
      'label',
      { 'aria-label': props.description },
      React.createElement(Field, props),
    );
}

/** What the console changes in Swagger UI. */
export function consolePlugin({ fn: { resolveSubtree } }: System) {
  const fn: System['fn'] = {
    // It would work through the whole document for each part, and freeze the page for seconds.
    resolveSubtree: (document, path, options) =>
      resolveSubtree(partOf(document, path), path, options),
  };
  return {
    fn,
    statePlugins: { spec: { wrapSelectors: { allowTryItOutFor: () => canTry } } },
    wrapComponents: { JsonSchemaForm: labelled },
  };
}
