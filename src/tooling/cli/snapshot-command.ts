import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import type { CaseRequest, CaseResult, DriverRequest } from '../../browser/index.js';
import { diskFolder } from '../../node/index.js';
import { messageOf } from '../../syntax/index.js';
import { compileView } from '../compiler/compile-view.js';
import { packageFile } from '../project/package-files.js';
import { isXaml, projectRootOf, toPosix } from '../project/project-folder.js';
import { XamlProject } from '../project/xaml-project.js';
import { caseName, findCases } from './case-files.js';
import { readSettings } from './read-settings.js';
import { launchBrowser } from './find-browser.js';
import { servablePath, servePage } from './page-server.js';

/** A case that takes longer than this has hung its page. */
const CASE_MILLISECONDS = 60_000;
/** The page fetches each module of the package by itself, which is slow on a busy machine. */
const OPENING_MILLISECONDS = 300_000;

/** Longer than the page waits for the second click of a double one. */
const BETWEEN_CLICKS_MILLISECONDS = 550;

/** The driver types the very letter that it is given, where a keyboard would give Shift its capital. */
const asTyped = (keys: string): string => keys.replace(/(?<=^Shift\+)[a-z]$/, (letter) => letter.toUpperCase());

interface Recording {
  readonly result: CaseResult;
  readonly picture?: Uint8Array | undefined;
}

/** One page of the browser, which runs case after case. */
class CasePage {
  #picture: Uint8Array | undefined;
  /** Each step is a single click, however soon it follows another at the same place. */
  #lastClick: { x: number; y: number; time: number } | undefined;
  #isTouched = false;

  private constructor(readonly page: Page) {}

  static async open(browser: Browser, url: string): Promise<CasePage> {
    const opened = new CasePage(await browser.newPage({ locale: 'en-US', timezoneId: 'UTC', reducedMotion: 'reduce' }));
    await opened.page.exposeFunction('drive', (request: DriverRequest) => opened.#drive(request));
    await opened.page.goto(url, { timeout: OPENING_MILLISECONDS });
    await opened.page.waitForFunction('globalThis.snapshot');
    return opened;
  }

  async run(request: CaseRequest): Promise<Recording> {
    const [width, height] = request.settings.size ?? [800, 600];
    this.#picture = undefined;
    // A pointer that an earlier case left on the page would hover over this one.
    if (this.#isTouched) await this.page.mouse.move(-10, -10);
    this.#isTouched = false;
    await this.#drive({ do: 'resize', width, height });
    const result = await this.page.evaluate(
      (sent) => (globalThis as unknown as { snapshot(request: CaseRequest): Promise<CaseResult> }).snapshot(sent),
      request,
    );
    return { result, picture: this.#picture };
  }

  async #drive(request: DriverRequest): Promise<void> {
    const { page } = this;
    if (request.do === 'resize')
      await page.setViewportSize({ width: Math.ceil(request.width), height: Math.ceil(request.height) });
    else if (request.do === 'picture') this.#picture = await page.screenshot({ caret: 'initial' });
    else if (request.do === 'press') await page.keyboard.press(asTyped(request.keys));
    else {
      const held = request.keys?.split('+') ?? [];
      this.#isTouched = true;
      const last = this.#lastClick;
      if (last && Math.hypot(request.x - last.x, request.y - last.y) < 5)
        await page.waitForTimeout(Math.max(0, last.time + BETWEEN_CLICKS_MILLISECONDS - Date.now()));
      for (const key of held) await page.keyboard.down(key);
      await page.mouse.click(request.x, request.y);
      this.#lastClick = { x: request.x, y: request.y, time: Date.now() };
      for (const key of held) await page.keyboard.up(key);
    }
  }
}

/** Compiles a file and the XAML that it imports, so that a fault is told in its own words and not as a failed import. */
function checkedUrl(project: XamlProject, start: string): string {
  const file = project.folder.fileAt(start);
  if (!existsSync(file)) throw new Error(`The file '${start}' is missing.`);
  if (start.startsWith('../')) throw new Error(`The file '${start}' is outside the project. Move it beside the case.`);
  const paths = new Set([start]);
  for (const path of paths)
    for (const imported of compileView(project, path, false).imports) if (isXaml(imported)) paths.add(imported);
  return `/@fs/${encodeURI(file.replace(/^\//, ''))}?import`;
}

function withinTime<T>(work: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(
      () => reject(new Error(`It did not finish within ${CASE_MILLISECONDS / 1000} seconds.`)),
      CASE_MILLISECONDS,
    );
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

/** Each file is replaced whole. An earlier picture must not stay beside a result that it does not show. */
async function writeRecording(out: string, name: string, { result, picture }: Recording): Promise<void> {
  const folder = diskFolder(out);
  if (picture) await folder.file(`${name}.png`).write(picture);
  else rmSync(join(out, `${name}.png`), { force: true });
  await folder.file(`${name}.snapshot.json`).write(`${JSON.stringify(result)}\n`);
}

/** Runs cases in a browser and writes a snapshot and a picture of each. Returns how many failed. */
export async function snapshotCommand(paths: readonly string[], out: string): Promise<number> {
  const files = findCases(paths);
  const roots = new Set(
    [...new Set(files.map((file) => dirname(file)))].map((folder) => projectRootOf(join(folder, '_'))),
  );
  // A project inside another comes first, so that it is the one found for its files.
  const projects = new Map(
    [...roots].sort((a, b) => b.length - a.length).map((root) => [root, new XamlProject(servablePath(root))]),
  );
  const served = [...projects.values()];
  const projectOf = (file: string): XamlProject =>
    served.find(({ folder }) => !folder.pathOf(file).startsWith('../')) ?? served[0]!;
  mkdirSync(out, { recursive: true });

  const browser = await launchBrowser();
  const server = await servePage({
    folders: served.map(({ folder }) => folder.root),
    entry: () => `import ${JSON.stringify(packageFile('browser/pages/snapshot-page.js'))};`,
    port: 0,
    isPortFlexible: true,
    isLive: false,
    isPreview: false,
    projectOf,
  });
  let page: CasePage | undefined;

  const record = async (file: string): Promise<Recording> => {
    const root = projectRootOf(file);
    const project = projects.get(root)!;
    const pathOf = (each: string): string => toPosix(relative(root, each));
    const settings = readSettings(file);
    const app = settings.app ? pathOf(resolve(dirname(file), settings.app)) : project.folder.application;
    const request = { settings, view: checkedUrl(project, pathOf(file)), app: app && checkedUrl(project, app) };
    try {
      page ??= await CasePage.open(browser, server.url);
      return await withinTime(page.run(request));
    } catch (error) {
      await page?.page.context().close();
      page = undefined;
      throw error;
    }
  };

  let failures = 0;
  try {
    for (const file of files) {
      const recording = await record(file).catch((error: unknown): Recording => ({
        result: { error: messageOf(error) },
      }));
      await writeRecording(out, caseName(file), recording);
      const { result } = recording;
      if (!('error' in result)) continue;
      failures++;
      console.error(/^\S.*?:\d+:\d+ /.test(result.error) ? result.error : `${caseName(file)}.xaml: ${result.error}`);
    }
  } finally {
    await browser.close();
    await server.close();
  }
  console.log(`${files.length - failures} of ${files.length} snapshots written to ${out}`);
  return failures;
}
