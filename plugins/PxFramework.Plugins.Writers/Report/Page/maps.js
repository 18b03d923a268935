function showMaps(data) {
  const WIDTH = fittingWidth(540), LEFT = WIDTH < 540 ? 42 : 52, TOP = 12, ROOM = Math.min(380, WIDTH - 125);
  const [wide, deep] = [data.x.max - data.x.min, data.y.max - data.y.min], zoom = ROOM / Math.max(wide, deep);
  const [width, height] = [Math.max(40, zoom * wide), Math.max(40, zoom * deep)], barHeight = Math.max(130, Math.round(height));
  const points = Array.from(data.x.levels, (x, v) => [LEFT + x * width, TOP + (1 - data.y.levels[v]) * height, 0]);
  const maps = [
    ["u", data.u, false],
    ["energy error per unit area", data.errorDensity, true],
    ["exponent p", data.p, true],
    ["|∇u|", data.gradient, true],
    ["|u − exact|", data.error, false],
  ];
  const pens = [];
  for (const [title, field, isPerTriangle] of maps.filter(([, field]) => field)) {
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
    ticks(data.x, Math.max(1, width / 80)).forEach(tick => drawText(pen, tick.label, LEFT + tick.share * width, TOP + height + 13));
    ticks(data.y, Math.max(1, height / 60)).forEach(tick => drawText(pen, tick.label, LEFT - 6, TOP + (1 - tick.share) * height, "right"));
    drawColourBar(pen, field, LEFT + width + 16, TOP, barHeight, field === data.errorDensity ? decadeTicks(field) : ticks(field, 6));
    pens.push(pen);
  }
  offerMesh(document.getElementById("edges"), pens, data.corners, points, width * height);
}
