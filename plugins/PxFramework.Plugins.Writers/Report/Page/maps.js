function showMaps(data) {
  const maps = [
    ["u", data.u, false],
    ["energy error per unit area", data.errorDensity, true],
    ["exponent p", data.p, true],
    ["|∇u|", data.gradient, true],
    ["|u − exact|", data.error, false],
  ].filter(([, field]) => field);
  const barTicks = field => field === data.errorDensity ? decadeTicks(field) : shortTicks(field, 6);

  // The margins hold the longest labels that the ticks can have.
  const WIDTH = fittingWidth(540), TOP = 12;
  const LEFT = Math.max(WIDTH < 540 ? 36 : 52, 8 + widestLabel([2.5, 6].flatMap(count => shortTicks(data.y, count))));
  const ROOM = Math.min(380, WIDTH - LEFT - 38 - Math.max(30, widestLabel(maps.flatMap(([, field]) => barTicks(field)))));
  const shape = shapeOf(data, 0.099), width = ROOM * shape.wide, height = ROOM * shape.deep;
  const barHeight = Math.max(100, Math.round(height));
  const points = Array.from(data.x.levels, (x, v) => [LEFT + x * width, TOP + (1 - data.y.levels[v]) * height, 0]);
  const xTicks = shortTicks(data.x, Math.max(width < 90 ? 1 : 2, width / 80));
  const yTicks = shortTicks(data.y, Math.max(2.5, height / 64));
  const pens = [];
  for (const [title, field, isPerTriangle] of maps) {
    const pen = addFigure(document.getElementById("maps"), title, WIDTH, TOP + barHeight + 26);
    // A triangle without p is shrunk to a point, which leaves it blank.
    const corners = field === data.p && data.withoutP
      ? data.corners.map((v, i) => data.withoutP[Math.floor(i / 3)] ? 0 : v)
      : data.corners;
    paintTriangles(pen, corners, points, (t, v) => field.levels[isPerTriangle ? t : v], () => 1);
    if (field === data.u && data.rigid) {
      drawRigidZones(pen, data.corners, points, data.rigid);
      drawRigidLegend(pen, LEFT + width + 16, TOP + barHeight + 10);
    }
    xTicks.forEach(tick => drawText(pen, tick.label, LEFT + tick.share * width, TOP + height + 13));
    yTicks.forEach(tick => drawText(pen, tick.label, LEFT - 6, TOP + (1 - tick.share) * height, "right"));
    drawColourBar(pen, field, LEFT + width + 16, TOP, barHeight, barTicks(field));
    explainScales(pen, [["x", data.x], ["y", data.y], ["the colour scale", field]], shape.note);
    pens.push(pen);
  }
  offerMesh(document.getElementById("edges"), pens, data.corners, points, width * height);
}
