import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { shop } from './server/plugin.ts';

export default defineConfig({
  plugins: [react(), shop],
  // For the built app only: the dev server injects inline scripts and styles.
  preview: { headers: { 'Content-Security-Policy': "default-src 'self'" } },
});
