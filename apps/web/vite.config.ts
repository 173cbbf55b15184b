import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    // Cytoscape is one chunk, which only the map loads.
    chunkSizeWarningLimit: 700,
    // React changes far less often than the app, so a browser keeps it across upgrades.
    rolldownOptions: {
      output: {
        codeSplitting: { groups: [{ name: 'react', test: /node_modules.react(-dom)?[\\/]/ }] },
      },
    },
  },
  server: { proxy: { '/api': 'http://127.0.0.1:8053' } },
});
