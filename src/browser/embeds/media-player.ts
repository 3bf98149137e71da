import type { Player } from '../../controls/index.js';

export function createPlayer(): Player {
  const video = document.createElement('video');
  video.playsInline = true;
  video.style.cssText = 'width:100%;height:100%;object-fit:fill';
  return Object.assign(video, {
    open(url: string | null): void {
      if (url) video.src = url;
      else video.removeAttribute('src');
      video.load();
    },
  });
}
