// Both functions run in the page, in any of the three browsers.

/** Keeps what the page saves in `window.saved`, in place of saving it. */
export function keepDownloads() {
  window.saved = [];
  HTMLAnchorElement.prototype.click = function () {
    window.saved.push(this.href);
  };
  // The chart is an image inside the slide, and a label is clipped at that image's edge.
  const { drawImage } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.drawImage = function (image, ...place) {
    window.drawn ??= image;
    drawImage.call(this, image, ...place);
  };
}

/** Counts the painted pixels on the rim of the chart's image and inside it, and those in light ink, and gives the saved file. */
export async function inkAtEdges() {
  const { naturalWidth: width, naturalHeight: height } = window.drawn;
  const pen = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  pen.drawImage(window.drawn, 0, 0);
  const ink = (...box) => pen.getImageData(...box).data.filter((value, at) => at % 4 === 3 && value).length;
  const inside = ink(2, 2, width - 4, height - 4);
  // The light theme's ink is #1b2528, and the title is written in it.
  const pixels = new Uint32Array(pen.getImageData(0, 0, width, height).data.buffer);
  const inLightInk = pixels.filter((pixel) => pixel === 0xff28251b).length;
  const bytes = new Uint8Array(await (await fetch(window.saved[0])).arrayBuffer());
  const png = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return { inside, edges: ink(0, 0, width, height) - inside, inLightInk, png };
}
