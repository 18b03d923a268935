function bytes(base64) {
  return Uint8Array.from(atob(base64), letter => letter.charCodeAt(0));
}

function decode(base64) {
  return new Uint16Array(bytes(base64).buffer);
}

const report = JSON.parse(document.getElementById("data").textContent, (key, value) =>
  key === "rigid" || key === "withoutP" ? bytes(value)
    : key === "corners" ? decode(value)
    : key === "levels" ? Float32Array.from(decode(value), level => level / 65535) : value);
document.getElementById("thinned").hidden = !report.thinned;
document.getElementById("thinned-edges").hidden = !report.thinned;
document.getElementById("density").hidden = !report.errorDensity;
document.getElementById("last-mesh").hidden = report.adaptation.length < 2;
document.getElementById("edges").checked = report.adaptation.length > 0 && !report.thinned;
showAdaptation(report.adaptation);
showSurfaces(report);
showMaps(report);
showHistory(report.history);
