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

function drawColourBar(pen, field, left, top, height, marks) {
  for (let i = 0; i < height; i++) {
    pen.fillStyle = `rgb(${COLOURS[field.max > field.min ? Math.round(255 * (1 - i / (height - 1))) : 128]})`;
    pen.fillRect(left, top + i, 14, 1);
  }
  marks.forEach(tick => drawText(pen, tick.label, left + 19, top + (1 - tick.share) * height, "left"));
}

function shareOf({ min, max }, value) {
  return (value - min) / (max - min);
}

// For a range of logarithms between whole numbers.
function decadeTicks(range) {
  const every = Math.ceil((range.max - range.min) / 8), found = [];
  for (let power = range.max; power >= range.min; power -= every) {
    found.push({ share: shareOf(range, power), label: `1e${power}`.replace("-", "−") });
  }
  return found;
}

// For a range of logarithms of counts. Over few decades, there are ticks between the powers of ten.
function countTicks(range) {
  const span = range.max - range.min, found = [];
  const digits = span < 0.7 ? [1, 1.5, 2, 3, 5, 7] : span < 2.4 ? [1, 2, 5] : [1];
  for (let power = Math.floor(range.min); power <= range.max; power++) {
    for (const count of digits.map(digit => digit * 10 ** power).filter(Number.isInteger)) {
      found.push({ share: shareOf(range, Math.log10(count)), label: count.toLocaleString("en", { notation: "compact" }) });
    }
  }
  return found.filter(tick => tick.share >= 0 && tick.share <= 1);
}
