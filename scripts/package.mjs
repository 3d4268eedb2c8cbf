// npm run package: writes cubic-VERSION.vsix.
import { readFileSync, statSync } from 'node:fs';
import { packExtension } from './vsix.mjs';

const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const vsix = packExtension(`${name}-${version}.vsix`);
console.log(
  `Wrote ${vsix} (${Math.round(statSync(vsix).size / 1024)} KB). To install it: code --install-extension ${vsix}`,
);
