// Each step is [iteration, factorisations, relative change, duality gap], with 0 for a figure that is not finite.
function showHistory(steps) {
  const WIDTH = 820, HEIGHT = 340, LEFT = 56, RIGHT = WIDTH - 130, TOP = 12, BOTTOM = HEIGHT - 42;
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
  drawText(pen, "| factorisation", RIGHT + 14, TOP + 50, "left", "#6b7585");
  pen.lineWidth = 2;
  for (const [column, name, colour] of [[2, "relative change", "#0072b2"], [3, "duality gap", "#d55e00"]]) {
    drawLine(pen, colour, steps.filter(step => step[column] > 0).map(step => [across(step[0]), up(Math.log10(step[column]))]));
    drawText(pen, name, RIGHT + 14, TOP + 20 * column - 30, "left", colour);
  }
}
