import type { UIElement } from 'xamlet';
import { observable } from 'xamlet/mvvm';
import { CONTENTS } from './contents.js';
import { ThemeChoice } from './theme-choice.js';

const views = import.meta.glob<new () => UIElement>('./pages/*/*Page.xaml', { import: 'default' });
const sources = import.meta.glob<string>(['./pages/*/**', '!**/*.{png,jpg}'], { query: '?raw', import: 'default' });

export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

/** One folder of `pages`. Its view and its files are fetched when it is first shown. */
export class GalleryPage {
  #view: Promise<UIElement> | undefined;
  #sources: Promise<SourceFile[]> | undefined;

  constructor(
    private readonly gallery: GalleryViewModel,
    readonly folder: string,
    readonly title: string,
    readonly summary: string,
  ) {}

  get isCurrent(): boolean {
    return this.gallery.current === this;
  }

  set isCurrent(isCurrent: boolean) {
    if (isCurrent) this.gallery.show(this);
  }

  get view(): Promise<UIElement> {
    return (this.#view ??= views[this.#own(views)[0]!]!().then((View) => new View()));
  }

  /** The page's own XAML first. */
  get sources(): Promise<SourceFile[]> {
    const paths = this.#own(sources).sort((a, b) => Number(b.includes('Page.')) - Number(a.includes('Page.')));
    const read = async (path: string): Promise<SourceFile> => ({
      name: path.split('/').at(-1)!,
      text: (await sources[path]!()).trim(),
    });
    return (this.#sources ??= Promise.all(paths.map(read)));
  }

  #own(files: object): string[] {
    return Object.keys(files).filter((path) => path.startsWith(`./pages/${this.folder}/`));
  }
}

export class GalleryViewModel {
  readonly sections = CONTENTS.map(({ heading, pages }) => ({
    heading,
    pages: pages.map(({ folder, title, summary }) => new GalleryPage(this, folder, title, summary)),
  }));
  readonly pages = this.sections.flatMap(({ pages }) => pages);
  readonly themes = new ThemeChoice();
  @observable accessor current = this.#addressed();

  constructor() {
    addEventListener('hashchange', () => (this.current = this.#addressed()));
  }

  show(page: GalleryPage): void {
    this.current = page;
    location.hash = page.folder;
  }

  #addressed(): GalleryPage {
    return this.pages.find(({ folder }) => location.hash === `#${folder}`) ?? this.pages[0]!;
  }
}
