import { NavigationCommands } from '../../framework/index.js';
import { integerType, readOnlyProperty } from '../../properties/index.js';
import { $pagesPerStep, $reader, $showPosition } from '../internals.js';
import { bindCommand, Viewer } from './viewer.js';

const { nextPage, previousPage, firstPage, lastPage, goToPage } = NavigationCommands;

/** The keys that turn pages. */
export const PAGE_KEYS = {
  'None+PageDown': nextPage,
  'None+Down': nextPage,
  'None+Right': nextPage,
  'None+PageUp': previousPage,
  'None+Up': previousPage,
  'None+Left': previousPage,
  'None+Home': firstPage,
  'Control+Home': firstPage,
  'None+End': lastPage,
  'Control+End': lastPage,
};

/** A viewer that goes from page to page. */
export abstract class PagingViewer extends Viewer {
  static readonly pageCountProperty = readOnlyProperty(this, 'PageCount', integerType).property;
  static readonly masterPageNumberProperty = readOnlyProperty(this, 'MasterPageNumber', integerType).property;
  static readonly canGoToPreviousPageProperty = readOnlyProperty(this, 'CanGoToPreviousPage', Boolean).property;
  static readonly canGoToNextPageProperty = readOnlyProperty(this, 'CanGoToNextPage', Boolean).property;

  declare readonly pageCount: number;
  /** The page that is shown, from 1. It is 0 when there is none. */
  declare readonly masterPageNumber: number;
  declare readonly canGoToPreviousPage: boolean;
  declare readonly canGoToNextPage: boolean;

  /** @internal How many pages a step goes on by. */
  [$pagesPerStep] = 1;

  /** Pages count from 1. A number that is no page's does nothing. */
  abstract goToPage(pageNumber: number): void;

  canGoToPage(pageNumber: number): boolean {
    return Number.isInteger(pageNumber) && pageNumber >= 1 && pageNumber <= this.pageCount;
  }

  nextPage(): void {
    this.goToPage(this.masterPageNumber + this[$pagesPerStep]);
  }

  previousPage(): void {
    this.goToPage(Math.max(1, this.masterPageNumber - this[$pagesPerStep]));
  }

  firstPage(): void {
    this.goToPage(1);
  }

  lastPage(): void {
    this.goToPage(this.pageCount);
  }

  /** @internal */
  [$showPosition](pageNumber: number, pageCount: number): void {
    const store = this.xamletStore;
    store.set(PagingViewer.pageCountProperty, pageCount);
    store.set(PagingViewer.masterPageNumberProperty, pageNumber);
    store.set(PagingViewer.canGoToPreviousPageProperty, pageNumber > 1);
    store.set(PagingViewer.canGoToNextPageProperty, pageNumber + this[$pagesPerStep] <= pageCount);
    if (this[$reader] instanceof PagingViewer)
      Object.assign(this[$reader], { [$pagesPerStep]: this[$pagesPerStep] })[$showPosition](pageNumber, pageCount);
  }

  static {
    const goesOn = (viewer: PagingViewer): boolean => viewer.canGoToNextPage;
    const goesBack = (viewer: PagingViewer): boolean => viewer.canGoToPreviousPage;
    bindCommand(this, nextPage, (viewer) => viewer.nextPage(), goesOn);
    bindCommand(this, lastPage, (viewer) => viewer.lastPage(), goesOn);
    bindCommand(this, previousPage, (viewer) => viewer.previousPage(), goesBack);
    bindCommand(this, firstPage, (viewer) => viewer.firstPage(), goesBack);
    bindCommand(
      this,
      goToPage,
      (viewer, page) => viewer.goToPage(Number(page)),
      (viewer) => viewer.pageCount > 0,
    );
  }
}
