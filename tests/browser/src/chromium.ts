import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type LaunchOptions } from 'playwright-core';
import { unpackDebianChromium } from './debian-chromium';

function findOnPath(command: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);
}

function findChromium(): LaunchOptions {
  const named = process.env.CHROMIUM_PATH;
  if (named && !existsSync(named)) throw new Error(`CHROMIUM_PATH names no file: ${named}`);

  const executablePath =
    named || ['chromium', 'chromium-browser', 'google-chrome'].map(findOnPath).find(Boolean);
  if (executablePath) return { executablePath };
  if (findOnPath('apt-get') && findOnPath('dpkg-deb')) return unpackDebianChromium();
  throw new Error(
    'Found no Chromium on PATH, and no apt-get to fetch one with. ' +
      'Install Chromium or Chrome, and set CHROMIUM_PATH to its executable.',
  );
}

/** Starts a headless Chromium. Playwright's own flags keep it off the network. */
export async function launchChromium(): Promise<Browser> {
  return chromium.launch({ ...findChromium(), args: ['--disable-gpu', '--disable-quic'] });
}
