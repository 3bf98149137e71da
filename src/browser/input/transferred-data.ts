import { DataFormats, DataObject } from '../../framework/index.js';

const FORMATS = { 'text/plain': DataFormats.text, 'text/html': DataFormats.html };

/** Until the drop, a browser tells only which formats there are, so each is empty. */
export function dataOf(transfer: DataTransfer): DataObject {
  const data = new DataObject();
  for (const [type, format] of Object.entries(FORMATS))
    if (transfer.types.includes(type)) data.setData(format, transfer.getData(type));
  if (transfer.types.includes('Files')) data.setData(DataFormats.fileDrop, [...transfer.files]);
  return data;
}
