import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { LaunchOptions } from 'playwright-core';

const cache = fileURLToPath(new URL('../../../.cache', import.meta.url));
const home = join(cache, 'chromium');

/** Keeps apt's state in `folder`, and drops the hooks that would touch the system's. */
const aptConfig = (folder: string): string => `
Dir::State::Lists "${folder}/lists";
Dir::Cache "${folder}";
Debug::NoLocking "true";
#clear APT::Update::Pre-Invoke;
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
`;

/** A bare machine has no fonts and no fontconfig, and Chromium cannot draw text without them. */
const FONT_CONFIG = `<fontconfig>
  <dir prefix="relative">usr/share/fonts</dir>
  <dir>/usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
  <alias><family>sans-serif</family><prefer><family>Liberation Sans</family></prefer></alias>
  <alias><family>monospace</family><prefer><family>Liberation Mono</family></prefer></alias>
</fontconfig>
`;

function run(command: string, ...args: string[]): void {
  execFileSync(command, args, { stdio: ['ignore', 'ignore', 'pipe'] });
}

/** Downloads Chromium and whatever it needs that this machine lacks, and returns the archives. */
function download(folder: string): string[] {
  const config = join(folder, 'apt.conf');
  const archives = join(folder, 'archives');
  writeFileSync(config, aptConfig(folder));
  mkdirSync(join(folder, 'lists', 'partial'), { recursive: true });
  mkdirSync(join(archives, 'partial'), { recursive: true });

  run('apt-get', '-c', config, 'update');
  const flags = ['--download-only', '--no-install-recommends', '--yes'];
  run('apt-get', '-c', config, 'install', ...flags, 'chromium', 'fonts-liberation');
  return readdirSync(archives)
    .filter((name) => name.endsWith('.deb'))
    .map((name) => join(archives, name));
}

function unpack(): void {
  console.log(`Fetching Debian's Chromium into ${home}`);
  mkdirSync(cache, { recursive: true });
  const scratch = mkdtempSync(`${home}-`);
  const files = join(scratch, 'files');
  try {
    for (const archive of download(scratch)) run('dpkg-deb', '-x', archive, files);
    if (!existsSync(join(files, 'usr/lib/chromium/chromium'))) {
      throw new Error("This system's chromium package holds no browser.");
    }
    writeFileSync(join(files, 'fonts.conf'), FONT_CONFIG);
    // Last, so that an interrupted run leaves nothing that looks complete.
    renameSync(files, home);
  } catch (cause) {
    throw new Error(
      'Could not fetch Chromium with apt-get. Install it, and set CHROMIUM_PATH to its executable.',
      { cause },
    );
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** Unpacks Debian's Chromium into the repository's `.cache` once, and installs nothing. */
export function unpackDebianChromium(): LaunchOptions {
  if (!existsSync(home)) unpack();
  const libraries = ['lib', 'usr/lib']
    .map((folder) => join(home, folder))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter((folder) => /-linux-gnu\w*$/.test(folder))
    // libpulse finds its other half by an absolute path, which does not hold here.
    .flatMap((folder) => [folder, join(folder, 'pulseaudio')]);

  return {
    executablePath: join(home, 'usr/lib/chromium/chromium'),
    env: {
      ...process.env,
      LD_LIBRARY_PATH: libraries.join(':'),
      FONTCONFIG_FILE: join(home, 'fonts.conf'),
      XDG_CACHE_HOME: join(home, 'cache'),
      XDG_CONFIG_HOME: join(home, 'config'),
    },
  };
}
