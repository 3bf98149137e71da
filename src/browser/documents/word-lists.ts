/** The `type` of an `<ol>` for a marker such as "1." or "iv)", or undefined for a bullet. */
function numberingOf(marker: string): string | undefined {
  const [, count] = /^\(?([\d.]+|[a-z]+)[.)]$/i.exec(marker) ?? /^([\d.]+)$/.exec(marker) ?? [];
  if (!count) return undefined;
  if (/\d/.test(count)) return '1';
  const type = /^i[ivx]*$/i.test(count) ? 'i' : 'a';
  return count === count.toLowerCase() ? type : type.toUpperCase();
}

/** Word writes an item as a paragraph that starts with its marker as text. This makes lists of those. */
export function restoreWordLists(root: Document): void {
  /** The lists that the last item is in, the outermost first, and which of Word's lists they are. */
  let open: Element[] = [];
  let openName: string | undefined;
  for (const paragraph of root.querySelectorAll('p[style*="mso-list"]')) {
    const [, name, level] = /mso-list:\s*(l\d+) level(\d)/.exec(paragraph.getAttribute('style')!) ?? [];
    const sign = paragraph.querySelector('[style*="mso-list"]');
    if (!level || !sign) continue;
    const isNext = open[0] === paragraph.previousElementSibling && (name === openName || level !== '1');
    open = isNext ? open.slice(0, Number(level)) : [];
    if (open.length === 0) openName = name;
    if (open.length < Number(level)) {
      const marker = sign.textContent.trim();
      const type = numberingOf(marker);
      const list = root.createElement(type ? 'ol' : 'ul');
      if (type) list.setAttribute('type', type);
      if (type === '1') list.setAttribute('start', /(\d+)\D*$/.exec(marker)![1]!);
      if (open.length > 0) open.at(-1)!.lastElementChild!.append(list);
      else paragraph.before(list);
      while (open.length < Math.max(1, Number(level))) open.push(list);
    }
    sign.remove();
    open.at(-1)!.appendChild(root.createElement('li')).append(paragraph);
  }
}
