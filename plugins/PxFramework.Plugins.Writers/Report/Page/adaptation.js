// Each step has vertices, lower, upper and error, with null for a figure that is not finite.
function showAdaptation(steps) {
  if (steps.length < 2) {
    return;
  }
  const parent = document.getElementById("adaptation");
  const counts = steps.map(step => Math.log10(step.vertices));
  const across = { min: Math.min(...counts) - 0.15, max: Math.max(...counts) + 0.15 };
  const curve = (name, colour, valueOf) => ({
    name,
    colour,
    points: steps.map((step, i) => [counts[i], valueOf(step)]).filter(point => Number.isFinite(point[1])),
  });

  // Curves without a finite point are left out, and so is a chart without curves.
  function drawChart(title, allCurves, ticksOf) {
    const curves = allCurves.filter(({ points }) => points.length > 0);
    const values = curves.flatMap(({ points }) => points.map(point => point[1]));
    if (values.length === 0) {
      return;
    }
    const WIDTH = fittingWidth(520), HEIGHT = 300, RIGHT = WIDTH - 18, TOP = 30, BOTTOM = HEIGHT - 42;
    const pen = addFigure(parent, title, WIDTH, HEIGHT);
    const { range, marks } = ticksOf(Math.min(...values), Math.max(...values));
    const left = 12 + Math.max(20, ...marks.map(mark => pen.measureText(mark.label).width));
    const xAt = share => left + share * (RIGHT - left);
    const yAt = share => BOTTOM - share * (BOTTOM - TOP);
    const place = ([x, y]) => [xAt(shareOf(across, x)), yAt(shareOf(range, y))];

    for (const { share, label } of marks) {
      drawLine(pen, "#e3e7ed", [[left, yAt(share)], [RIGHT, yAt(share)]]);
      drawText(pen, label, left - 6, yAt(share), "right");
    }
    for (const { share, label } of countTicks(across)) {
      drawLine(pen, "#e3e7ed", [[xAt(share), TOP], [xAt(share), BOTTOM]]);
      drawText(pen, label, xAt(share), BOTTOM + 13);
    }
    drawText(pen, "vertices", (left + RIGHT) / 2, BOTTOM + 32);
    drawLegend(pen, curves, left, 12);
    if (curves.length === 2) {
      const closed = steps.map((step, i) => ({ ...step, x: counts[i] })).filter(step => step.lower !== null && step.upper !== null);
      const uppers = closed.map(step => [step.x, step.upper]);
      const lowers = closed.map(step => [step.x, step.lower]).reverse();
      fillPolygon(pen, "#0072b21f", [...uppers, ...lowers].map(place));
    }
    pen.lineWidth = 2;
    for (const { colour, points } of curves) {
      drawLine(pen, colour, points.map(place));
      points.forEach(point => drawDot(pen, colour, ...place(point)));
    }
  }

  const bounds = [curve("upper bound", "#d55e00", step => step.upper), curve("lower bound", "#0072b2", step => step.lower)];
  drawChart("Bounds on the true energy", bounds, (least, most) => {
    const margin = 0.06 * Math.max(most - least, 1e-9 * Math.abs(most)) || 1;
    const range = { min: least - margin, max: most + margin };
    return { range, marks: ticks(range, 7) };
  });
  drawChart("Energy error", [curve("energy error", "#00795a", step => Math.log10(step.error))], (least, most) => {
    const range = { min: Math.floor(least), max: Math.floor(most) + 1 };
    return { range, marks: decadeTicks(range) };
  });
}
