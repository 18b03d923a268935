// Rigid zones are hatched and outlined. A white stripe beside a black one shows on both ends of the colour scale.
const RIGID_OUTLINE = "#e81e3c";

function hatch(pen, zone) {
  const PERIOD = 9, { width, height } = pen.canvas;
  pen.save();
  pen.clip(zone);
  pen.lineWidth = 0.7;
  for (let x = 0; x < (width + height) / DENSITY; x += PERIOD) {
    drawLine(pen, "#fff", [[x, 0], [0, x]]);
    drawLine(pen, "#000", [[x + 1, 0], [0, x + 1]]);
  }
  pen.restore();
}

function outline(pen, path) {
  pen.save();
  Object.assign(pen, { strokeStyle: RIGID_OUTLINE, lineWidth: 1.3, lineCap: "round" });
  pen.stroke(path);
  pen.restore();
}

// The outline is made of the edges that have a rigid triangle on one side and a flowing one on the other.
function drawRigidZones(pen, corners, points, isRigid) {
  const zone = new Path2D(), border = new Path2D(), firstSide = new Map();
  isRigid.forEach((rigid, t) => {
    const triangle = new Path2D();
    for (let k = 0; k < 3; k++) {
      const a = corners[3 * t + k], b = corners[3 * t + (k + 1) % 3], edge = 65536 * Math.min(a, b) + Math.max(a, b);
      triangle.lineTo(points[a][0], points[a][1]);
      if (firstSide.get(edge) === 1 - rigid) {
        border.moveTo(points[a][0], points[a][1]);
        border.lineTo(points[b][0], points[b][1]);
      }
      firstSide.set(edge, rigid);
    }
    if (rigid) {
      zone.addPath(triangle);
    }
  });
  hatch(pen, zone);
  outline(pen, border);
}

function drawRigidLegend(pen, left, top) {
  const SIDE = 14, patch = new Path2D();
  patch.rect(left, top, SIDE, SIDE);
  pen.fillStyle = "#d3d3d3";
  pen.fill(patch);
  hatch(pen, patch);
  outline(pen, patch);
  drawText(pen, "rigid", left + SIDE + 5, top + SIDE / 2, "left");
}
