import { Anchor, Code, Text, useComputedColorScheme } from '@mantine/core';
import { useEffect } from 'react';
import SwaggerUI from 'swagger-ui-dist/swagger-ui-es-bundle.js';
import 'swagger-ui-dist/swagger-ui.css';
import { API_ROOT } from '../../api/client';
import { consolePlugin } from './plugin';
import classes from './reference.module.css';

const DOCUMENT = `${API_ROOT}/openapi.json`;

function draw(domNode: HTMLElement | null) {
  if (!domNode) return;
  SwaggerUI({
    domNode,
    url: DOCUMENT,
    plugins: [consolePlugin],
    docExpansion: 'none',
    tagsSorter: 'alpha',
    defaultModelRendering: 'model',
    defaultModelExpandDepth: 3,
    defaultModelsExpandDepth: -1,
    // It would otherwise show a badge from swagger.io.
    validatorUrl: null,
    onComplete: () => domNode.removeAttribute('aria-busy'),
  });
}

export function ReferenceTab() {
  const isDark = useComputedColorScheme() === 'dark';
  // Swagger UI's dark styles look for this class on the root element.
  useEffect(() => {
    const { classList } = document.documentElement;
    classList.toggle('dark-mode', isDark);
    return () => classList.remove('dark-mode');
  }, [isDark]);

  return (
    <>
      <Text c="dimmed">
        Routes are under <Code>{API_ROOT}</Code>, and a script sends an API token as{' '}
        <Code>Authorization: Bearer TOKEN</Code>. You can try those that only read. Tools can take{' '}
        <Anchor href={DOCUMENT} inherit underline="always">
          the OpenAPI document
        </Anchor>
        .
      </Text>
      <div ref={draw} className={classes.reference} aria-busy />
    </>
  );
}
