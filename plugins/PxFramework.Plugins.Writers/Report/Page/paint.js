// Triangles are painted in software, so the page needs no WebGL.

// Canvases have this many pixels for each unit of layout.
const DENSITY = 2;

const FONT = "12px system-ui, sans-serif";

// Viridis, at nine even stops.
const STOPS = [[68, 1, 84], [71, 45, 123], [59, 82, 139], [44, 114, 142], [33, 145, 140], [40, 174, 128], [94, 201, 98], [173, 220, 48], [253, 231, 37]];
const COLOURS = Array.from({ length: 256 }, (_, i) => {
  const at = (i / 255) * 8, stop = Math.min(7, Math.floor(at));
  return STOPS[stop].map((part, k) => part + (at - stop) * (STOPS[stop + 1][k] - part));
});

function addFigure(parent, title, width, height) {
  const figure = parent.appendChild(document.createElement("figure"));
  figure.appendChild(document.createElement("figcaption")).textContent = title;
  const canvas = figure.appendChild(document.createElement("canvas"));
  [canvas.width, canvas.height] = [DENSITY * width, DENSITY * height];
  canvas.setAttribute("role", "img");
  canvas.setAttribute("aria-label", title);
  const pen = canvas.getContext("2d");
  pen.scale(DENSITY, DENSITY);
  pen.font = FONT;
  pen.textBaseline = "middle";
  return pen;
}

// Paints over what the canvas holds. points[v] is [x, y, nearness] in layout units.
// shadeOf(t) gives a triangle's brightness, and levelOf(t, v) the colour at its corner, from 0 to 1.
function paintTriangles(pen, corners, points, levelOf, shadeOf) {
  const { width, height } = pen.canvas, image = pen.getImageData(0, 0, width, height), pixels = image.data;
  const nearest = new Float32Array(width * height).fill(-Infinity);
  for (let t = 0; 3 * t < corners.length; t++) {
    const a = corners[3 * t], b = corners[3 * t + 1], c = corners[3 * t + 2], pa = points[a], pb = points[b], pc = points[c];
    const x0 = DENSITY * pa[0], y0 = DENSITY * pa[1], ux = DENSITY * pb[0] - x0, uy = DENSITY * pb[1] - y0, vx = DENSITY * pc[0] - x0, vy = DENSITY * pc[1] - y0;
    const inverse = 1 / (ux * vy - uy * vx), la = levelOf(t, a), lb = levelOf(t, b), lc = levelOf(t, c), shade = shadeOf(t);
    const right = Math.min(width - 1, x0 + Math.max(0, ux, vx)), bottom = Math.min(height - 1, y0 + Math.max(0, uy, vy));
    for (let y = Math.max(0, Math.ceil(y0 + Math.min(0, uy, vy))); y <= bottom; y++) {
      for (let x = Math.max(0, Math.ceil(x0 + Math.min(0, ux, vx))); x <= right; x++) {
        const s = ((x - x0) * vy - (y - y0) * vx) * inverse, r = (ux * (y - y0) - uy * (x - x0)) * inverse, at = y * width + x;
        const nearness = pa[2] + s * (pb[2] - pa[2]) + r * (pc[2] - pa[2]);
        if (s >= -1e-9 && r >= -1e-9 && s + r <= 1 + 1e-9 && nearness >= nearest[at]) {
          const colour = COLOURS[Math.max(0, Math.min(255, Math.round(255 * (la + s * (lb - la) + r * (lc - la)))))];
          nearest[at] = nearness;
          pixels[4 * at] = shade * colour[0];
          pixels[4 * at + 1] = shade * colour[1];
          pixels[4 * at + 2] = shade * colour[2];
          pixels[4 * at + 3] = 255;
        }
      }
    }
  }
  pen.putImageData(image, 0, 0);
}

function drawLine(pen, colour, points) {
  pen.strokeStyle = colour;
  pen.beginPath();
  points.forEach(point => pen.lineTo(point[0], point[1]));
  pen.stroke();
}

// Text that would cross the side of the canvas is moved in.
function drawText(pen, text, x, y, align = "center", colour = "#1c2330") {
  const width = pen.measureText(text).width, left = x - width * { left: 0, center: 0.5, right: 1 }[align];
  pen.fillStyle = colour;
  pen.fillText(text, Math.max(1, Math.min(left, pen.canvas.width / DENSITY - width - 1)), y);
}

function widestLabel(marks) {
  const pen = Object.assign(document.createElement("canvas").getContext("2d"), { font: FONT });
  return Math.ceil(Math.max(0, ...marks.map(mark => pen.measureText(mark.label).width)));
}

function drawDot(pen, colour, x, y) {
  pen.fillStyle = colour;
  pen.beginPath();
  pen.arc(x, y, 3, 0, 2 * Math.PI);
  pen.fill();
}

function fillPolygon(pen, colour, points) {
  pen.fillStyle = colour;
  pen.beginPath();
  points.forEach(point => pen.lineTo(point[0], point[1]));
  pen.fill();
}

// Names in their colours, side by side.
function drawLegend(pen, entries, left, middle) {
  for (const { name, colour } of entries) {
    drawText(pen, name, left, middle, "left", colour);
    left += pen.measureText(name).width + 16;
  }
}

// A figure is laid out for a narrow screen, and not shrunk to it, so that its text keeps its size.
function fittingWidth(widest) {
  return Math.max(300, Math.min(widest, document.querySelector("h1").clientWidth || widest));
}
