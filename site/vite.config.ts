import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  // The browser then refuses to parse any string as markup, whatever a reader sends.
  "require-trusted-types-for 'script'",
].join('; ');

export default defineConfig({
  root: fileURLToPath(new URL('src', import.meta.url)),
  base: './',
  build: {
    outDir: '../dist/playground',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    modulePreload: false,
    chunkSizeWarningLimit: 700,
  },
  plugins: [
    {
      name: 'content-security-policy',
      // Vite's development server injects styles and opens a socket, which the policy forbids.
      apply: 'build',
      transformIndexHtml: (html) =>
        html.replace(
          '<title>',
          `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />\n    <title>`,
        ),
    },
  ],
});
