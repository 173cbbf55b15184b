import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    // Swagger UI is one chunk, which only the API reference loads.
    chunkSizeWarningLimit: 2000,
    // React changes far less often than the app, so a browser keeps it across upgrades.
    rolldownOptions: {
      output: {
        codeSplitting: { groups: [{ name: 'react', test: /node_modules.react(-dom)?[\\/]/ }] },
      },
    },
  },
});
