import { ImageSource } from '../../media/index.js';

export function parseIcon(address: string): ImageSource | null {
  return address.trim() ? ImageSource.parse(address) : null;
}
