// The solution, and the exact one beside it, on the same scale. They turn together.
function showSurfaces(data) {
  const WIDTH = fittingWidth(540), HEIGHT = Math.round(WIDTH * 7 / 9), TALL = 0.6;
  const fields = [["computed u", data.u], ["exact u", data.exact]].filter(([, field]) => field);
  const range = { min: Math.min(...fields.map(([, field]) => field.min)), max: Math.max(...fields.map(([, field]) => field.max)) };
  const { wide, deep, note } = shapeOf(data, 0.199);
  const view = { turn: 0.6, tilt: 0.5 };
  let pending = false;

  const panels = fields.map(([title, field]) => {
    const levels = field.levels.map(level => range.max > range.min ? (field.min + level * (field.max - field.min) - range.min) / (range.max - range.min) : 0.5);
    const pen = addFigure(document.getElementById("surfaces"), title, WIDTH, HEIGHT);
    explainScales(pen, [["x", data.x], ["y", data.y], ["u", range]], note);
    return { levels, pen };
  });

  // From shares of the three axes to the screen.
  function project(x, y, z) {
    [x, y, z] = [(x - 0.5) * wide, (y - 0.5) * deep, (z - 0.5) * TALL];
    const across = x * Math.cos(view.turn) - y * Math.sin(view.turn), away = x * Math.sin(view.turn) + y * Math.cos(view.turn), zoom = 0.9 * HEIGHT / Math.hypot(wide, deep, TALL);
    const up = z * Math.cos(view.tilt) + away * Math.sin(view.tilt), near = z * Math.sin(view.tilt) - away * Math.cos(view.tilt);
    return [WIDTH / 2 + 1.08 * zoom * across, HEIGHT / 2 - 1.08 * zoom * up, 1.08 * zoom * near];
  }

  function drawAxes(pen) {
    const [nearX, nearY] = [Math.sin(view.turn) > 0 ? 0 : 1, Math.cos(view.turn) > 0 ? 0 : 1];
    const [leftX, leftY] = [Math.cos(view.turn) > 0 ? 0 : 1, Math.sin(view.turn) > 0 ? 1 : 0];
    const beyond = (edge, distance, length) => edge + (edge ? distance : -distance) / length;
    const grid = (...points) => drawLine(pen, "#d0d5dd", points.map(point => project(...point)));
    const label = (text, ...point) => drawText(pen, text, ...project(...point).slice(0, 2));
    for (const share of [0, 1]) {
      grid([share, 0, 0], [share, 1, 0]);
      grid([0, share, 0], [1, share, 0]);
    }
    for (const { share, label: text } of shortTicks(data.x, Math.max(1, wide * WIDTH / 135))) {
      grid([share, nearY, 0], [share, 1 - nearY, 0], [share, 1 - nearY, 1]);
      label(text, share, beyond(nearY, 0.08, deep), 0);
    }
    for (const { share, label: text } of shortTicks(data.y, Math.max(1, deep * WIDTH / 135))) {
      grid([nearX, share, 0], [1 - nearX, share, 0], [1 - nearX, share, 1]);
      label(text, beyond(nearX, 0.08, wide), share, 0);
    }
    for (const { share, label: text } of shortTicks(range, 5)) {
      grid([nearX, 1 - nearY, share], [1 - nearX, 1 - nearY, share], [1 - nearX, nearY, share]);
      const [x, y] = project(leftX, leftY, share);
      drawText(pen, text, x - 6, y - 3, "right");
    }
    label("x", 0.5, beyond(nearY, 0.19, deep), 0);
    label("y", beyond(nearX, 0.19, wide), 0.5, 0);
  }

  function draw() {
    pending = false;
    for (const { pen, levels } of panels) {
      pen.clearRect(0, 0, WIDTH, HEIGHT);
      drawAxes(pen);
      const points = Array.from(levels, (level, v) => project(data.x.levels[v], data.y.levels[v], level));
      paintTriangles(pen, data.corners, points, (_, v) => levels[v], t => {
        const a = points[data.corners[3 * t]], b = points[data.corners[3 * t + 1]], c = points[data.corners[3 * t + 2]];
        const ux = b[0] - a[0], uy = b[1] - a[1], uz = b[2] - a[2], vx = c[0] - a[0], vy = c[1] - a[1], vz = c[2] - a[2];
        const nx = uy * vz - uz * vy, ny = uz * vx - ux * vz, nz = ux * vy - uy * vx;
        return 0.68 + 0.36 * Math.abs(-0.4 * nx - 0.6 * ny + 0.69 * nz) / (Math.hypot(nx, ny, nz) || 1);
      });
    }
  }

  function turn(right, down) {
    view.turn += right / 150;
    view.tilt = Math.max(0, Math.min(Math.PI / 2, view.tilt + down / 150));
    pending = pending || requestAnimationFrame(draw) > 0;
  }

  for (const { pen: { canvas } } of panels) {
    let last;
    canvas.tabIndex = 0;
    canvas.onpointerdown = event => canvas.setPointerCapture((last = event).pointerId);
    canvas.onpointermove = event => {
      if (canvas.hasPointerCapture(event.pointerId)) {
        turn(event.clientX - last.clientX, event.clientY - last.clientY);
        last = event;
      }
    };
    canvas.onkeydown = event => {
      const step = { ArrowLeft: [-20, 0], ArrowRight: [20, 0], ArrowUp: [0, -20], ArrowDown: [0, 20] }[event.key];
      if (step) {
        event.preventDefault();
        turn(...step);
      }
    };
  }
  draw();
}
