import type { OnDemand } from '../framework/index.js';
import { mediaPlatform } from '../media/index.js';
import type { EditorDevice } from './editing/rich-text-box.js';
import type { Face } from './fonts/font-library.js';
import type { PagePicture } from './printing/page-picture.js';

/** What documents need of the platform. */
export interface DocumentsPlatform {
  /** Resolves when text can be measured, though no view has been shown. It is called before a file is made. */
  prepareFonts?(): Promise<unknown>;
  /** Is told of a font from `addFont`, and resolves when text is measured and drawn with it. */
  addFont(face: Face, bytes: Uint8Array): Promise<void>;
  /** Prints at least one page, and resolves when the platform's own dialog has closed. */
  print?(pages: readonly PagePicture[], title: string): Promise<void>;
  /** The platform's own caret and text input for a RichTextBox. Without them, the box is edited by its commands alone. */
  readonly richText?: OnDemand<EditorDevice>;
}

export function documentsPlatform(): DocumentsPlatform | undefined {
  return mediaPlatform() as DocumentsPlatform | undefined;
}
