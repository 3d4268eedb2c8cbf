// A headless Chromium that can reach nothing but this machine.
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findProgram, installDebianPackages, isExecutable, repository, run } from './programs.mjs';

const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

function findChromium() {
  const onPath = findProgram('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable');
  return process.env.CUBIC_CHROMIUM ?? onPath ?? [MAC_CHROME, chromium.executablePath()].find(isExecutable);
}

/** Returns the browser's path, installing one if there is none. */
export function installChromium() {
  if (!findChromium() && !installDebianPackages('chromium', 'fonts-dejavu-core')) {
    console.error("Downloading Playwright's Chromium. To use another, set CUBIC_CHROMIUM to its path.");
    run(process.execPath, [
      join(repository, 'node_modules/playwright-core/cli.js'),
      'install',
      '--no-shell',
      'chromium',
    ]);
  }
  const path = findChromium();
  if (!path) throw new Error('No Chromium was found. Install Chromium or Chrome, or set CUBIC_CHROMIUM to its path.');
  return path;
}

export function launchBrowser() {
  return chromium.launch({
    executablePath: installChromium(),
    args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
}
