// Lays the mesh over the maps while the box is ticked. The more triangles there are, the thinner their edges.
function offerMesh(box, pens, corners, points, area) {
  const plain = pens.map(pen => pen.getImageData(0, 0, pen.canvas.width, pen.canvas.height));
  let layer;

  function drawEdges() {
    const canvas = document.createElement("canvas");
    canvas.width = pens[0].canvas.width;
    canvas.height = pens[0].canvas.height;
    const pen = canvas.getContext("2d"), drawn = new Set();
    pen.scale(DENSITY, DENSITY);
    pen.lineWidth = Math.min(0.6, 0.08 * Math.sqrt(area / (corners.length / 3)));
    corners.forEach((a, i) => {
      const b = corners[i % 3 === 2 ? i - 2 : i + 1], edge = 65536 * Math.min(a, b) + Math.max(a, b);
      if (!drawn.has(edge)) {
        drawn.add(edge);
        // A dark line beside a white one shows on both ends of the colour scale.
        drawLine(pen, "#0009", [points[a], points[b]].map(([x, y]) => [x + 0.3, y + 0.4]));
        drawLine(pen, "#fff", [points[a], points[b]]);
      }
    });
    return canvas;
  }

  function update() {
    pens.forEach((pen, i) => {
      pen.putImageData(plain[i], 0, 0);
      if (box.checked) {
        layer ??= drawEdges();
        pen.globalAlpha = 0.75;
        pen.drawImage(layer, 0, 0, layer.width / DENSITY, layer.height / DENSITY);
      }
    });
  }

  box.onchange = update;
  update();
}
