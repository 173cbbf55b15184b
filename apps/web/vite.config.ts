import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

/** Left alone, the bundler gives nearly every shared module a file, and a page needs eighty. */
const groups = [
  // React changes far less often than the app, so a browser keeps it across upgrades.
  { name: 'react', test: /node_modules.react(-dom)?[\\/]/ },
  { name: 'shell', tags: ['$initial' as const] },
  // Every page loads this. A lower count takes the overview past its aim of 300 kB.
  { name: 'kit', minShareCount: 16 },
];

export default defineConfig({
  plugins: [react()],
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    // Swagger UI is one chunk, which only the API reference loads.
    chunkSizeWarningLimit: 2000,
    rolldownOptions: { output: { codeSplitting: { groups } } },
  },
});
