// The least of 1, 2 and 5 times a power of ten that reaches a size.
function roundStep(size) {
  const unit = 10 ** Math.floor(Math.log10(size));
  return unit * [1, 2, 5, 10].find(factor => factor * unit >= 0.999 * size);
}

// Round values within a range, each with its share of the way along it and its label.
function ticks({ min, max }, wanted) {
  const step = roundStep((max - min) / wanted), size = Math.max(Math.abs(min), Math.abs(max)), found = [];
  if (!(step > 0 && step < Infinity)) {
    return [{ share: 0.5, label: String(Number(min.toPrecision(7))) }];
  }
  for (let k = Math.ceil(min / step - 1e-6); k * step <= max + 1e-6 * step && found.length < 20; k++) {
    const value = Number((k * step).toPrecision(14));
    const label = value !== 0 && (size < 1e-3 || size >= 1e7) ? value.toExponential() : String(value);
    found.push({ share: (value - min) / (max - min), label: label.replaceAll("-", "−") });
  }
  return found;
}

// Near-equal values share an offset, so that their labels stay short: the roundest number near the range.
function offsetOf({ min, max }) {
  if (!(max > min) || Math.max(Math.abs(min), Math.abs(max)) < 500 * (max - min)) {
    return 0;
  }
  const middle = (min + max) / 2;
  return Array.from({ length: 17 }, (_, i) => Number(middle.toPrecision(i + 1)))
    .find(round => Math.abs(round - middle) <= 1.5 * (max - min));
}

// Ticks whose labels leave out the offset. The figure must then say so, with explainScales.
function shortTicks(range, wanted) {
  const offset = offsetOf(range);
  return ticks({ min: range.min - offset, max: range.max - offset }, wanted);
}

// Says under a figure what its labels leave out. Each scale is a name and a range.
function explainScales(pen, scales, stretchNote) {
  const sums = scales.filter(([, range]) => offsetOf(range) !== 0)
    .map(([name, range]) => `${String(offsetOf(range)).replace("-", "−")} to ${name}`);
  const text = [sums.length > 0 ? `Add ${new Intl.ListFormat("en-GB").format(sums)}.` : "", stretchNote].join(" ").trim();
  if (text) {
    Object.assign(pen.canvas.parentNode.appendChild(document.createElement("p")), { className: "hint", textContent: text });
  }
}

// The sides of the domain, with the longer as 1. One that is thinner than the limit is stretched by a round factor.
function shapeOf({ x, y }, thinnest) {
  const wide = x.max - x.min, deep = y.max - y.min, ratio = Math.min(wide, deep) / Math.max(wide, deep);
  const stretch = ratio < thinnest ? roundStep(0.2 / ratio) : 1;
  const note = stretch > 1 ? `${wide > deep ? "y" : "x"} is stretched ${Number(stretch.toPrecision(1))} times.` : "";
  return wide > deep ? { wide: 1, deep: stretch * ratio, note } : { wide: stretch * ratio, deep: 1, note };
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
