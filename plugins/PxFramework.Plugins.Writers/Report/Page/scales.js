// Round values within a range, each with its share of the way along it and its label.
function ticks({ min, max }, wanted) {
  const rough = (max - min) / wanted, unit = 10 ** Math.floor(Math.log10(rough)), size = Math.max(Math.abs(min), Math.abs(max));
  if (!(unit > 0 && unit < Infinity)) {
    return [{ share: 0.5, label: String(Number(min.toPrecision(7))) }];
  }
  const step = unit * [1, 2, 5, 10].find(factor => factor * unit >= 0.999 * rough), found = [];
  for (let k = Math.ceil(min / step - 1e-6); k * step <= max + 1e-6 * step && found.length < 20; k++) {
    const value = Number((k * step).toPrecision(14));
    const label = value !== 0 && (size < 1e-3 || size >= 1e5) ? value.toExponential() : String(value);
    found.push({ share: (value - min) / (max - min), label: label.replaceAll("-", "−") });
  }
  return found;
}

function drawColourBar(pen, field, left, top, height) {
  for (let i = 0; i < height; i++) {
    pen.fillStyle = `rgb(${COLOURS[field.max > field.min ? Math.round(255 * (1 - i / (height - 1))) : 128]})`;
    pen.fillRect(left, top + i, 14, 1);
  }
  ticks(field, 6).forEach(tick => drawText(pen, tick.label, left + 19, top + (1 - tick.share) * height, "left"));
}
