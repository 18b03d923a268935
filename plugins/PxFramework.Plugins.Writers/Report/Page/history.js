// Each step is [iteration, factorisations, relative change, duality gap], with 0 for a figure that is not finite.
function showHistory(steps) {
  const WIDTH = fittingWidth(820), HEIGHT = 340, LEFT = 46, RIGHT = WIDTH - 18, TOP = 30, BOTTOM = HEIGHT - 42;
  const pen = addFigure(document.getElementById("history"), "Change and duality gap in each iteration", WIDTH, HEIGHT);
  const logs = steps.flatMap(step => step.slice(2)).filter(value => value > 0).map(Math.log10);
  const decades = { min: Math.max(-18, Math.floor(Math.min(-8, ...logs))), max: Math.min(2, Math.ceil(Math.max(0, ...logs))) };
  const last = Math.max(5, steps.at(-1)?.[0] ?? 0);
  const across = iteration => LEFT + (iteration / last) * (RIGHT - LEFT);
  const up = log => BOTTOM - Math.max(0, Math.min(1, (log - decades.min) / (decades.max - decades.min))) * (BOTTOM - TOP);

  for (let decade = decades.max; decade >= decades.min; decade -= 2) {
    drawLine(pen, "#e3e7ed", [[LEFT, up(decade)], [RIGHT, up(decade)]]);
    drawText(pen, `1e${decade}`.replace("-", "−"), LEFT - 6, up(decade), "right");
  }
  ticks({ min: 0, max: last }, 5).forEach(tick => drawText(pen, tick.label, across(tick.share * last), BOTTOM + 13));
  drawText(pen, "iteration", (LEFT + RIGHT) / 2, BOTTOM + 32);
  steps.filter((step, i) => i > 0 && step[1] > steps[i - 1][1]).forEach(step => drawLine(pen, "#a9b1be", [[across(step[0]), TOP], [across(step[0]), BOTTOM]]));
  const curves = [{ column: 2, name: "relative change", colour: "#0072b2" }, { column: 3, name: "duality gap", colour: "#d55e00" }];
  drawLegend(pen, [...curves, { name: "| factorisation", colour: "#6b7585" }], WIDTH < 400 ? 4 : LEFT, 12);
  pen.lineWidth = 2;
  for (const { column, colour } of curves) {
    const points = steps.filter(step => step[column] > 0).map(step => [across(step[0]), up(Math.log10(step[column]))]);
    drawLine(pen, colour, points);
    if (points.length === 1) {
      drawDot(pen, colour, ...points[0]);
    }
  }
}
