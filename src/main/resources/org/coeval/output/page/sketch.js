// Draws a cluster's diagram from what Sketch has written.

// Four letters of Base64 are 12 bits across and 12 down, of which the frame takes the middle half.
function points(letters) {
  const bytes = atob(letters);
  const found = [];
  for (let at = 0; at < bytes.length; at += 3) {
    const bits = (bytes.charCodeAt(at) << 16) | (bytes.charCodeAt(at + 1) << 8) | bytes.charCodeAt(at + 2);
    found.push([(bits >> 12) / 2048 - 0.5, (bits & 4095) / 2048 - 0.5]);
  }
  return found;
}

function ticks(low, high) {
  const step = [0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5].find((one) => (high - low) / one < 7) ?? 10;
  const found = [];
  for (let count = Math.ceil(low / step); count * step <= high; count++) {
    found.push([(count * step - low) / (high - low), String(Number((count * step).toFixed(2))).replace('-', '\u2212')]);
  }
  return found;
}

function drawAxes(pen, cluster, width, height) {
  const [blue, red, bright, faint] = cluster.sketch.frame;
  const [magnitude, colour] = cluster.diagram.split(',');
  Object.assign(pen, { fillStyle: '#000', font: '12px sans-serif', textAlign: 'center', textBaseline: 'middle' });
  pen.strokeRect(0, 0, width, height);
  for (const [place, label] of ticks(blue, red)) {
    pen.fillRect(place * width, height - 4, 1, 4);
    pen.fillText(label, place * width, height + 10);
  }
  for (const [place, label] of ticks(bright, faint)) {
    pen.fillRect(0, place * height, 4, 1);
    pen.fillText(label, -14, place * height);
  }
  pen.fillText(colour.replace('-', '\u2212'), width / 2, height + 28);
  pen.save();
  pen.rotate(-Math.PI / 2);
  pen.fillText(magnitude, -height / 2, -34);
  pen.restore();
}

// The frame holds every magnitude. A star beyond its colours is a triangle that points out of it.
function drawStar(pen, x, y, width, size) {
  if (x >= 0 && x <= width) {
    pen.fillRect(x - size / 2, y - size / 2, size, size);
    return;
  }
  const [edge, inward] = x < 0 ? [0, 1] : [width, -1];
  pen.beginPath();
  pen.moveTo(edge, y);
  pen.lineTo(edge + inward * 2.4 * size, y - size);
  pen.lineTo(edge + inward * 2.4 * size, y + size);
  pen.fill();
}

function diagram(cluster, width, height, large) {
  const [near, far] = large ? [44, 10] : [0, 0];
  const sharpness = Math.max(2, devicePixelRatio);
  const canvas = document.createElement('canvas');
  canvas.width = (width + near + far) * sharpness;
  canvas.height = (height + near + far) * sharpness;
  canvas.style.width = `${width + near + far}px`;
  canvas.setAttribute('role', 'img');
  canvas.setAttribute('aria-label', `The diagram of ${cluster.name}`);
  const pen = canvas.getContext('2d');
  pen.scale(sharpness, sharpness);
  pen.translate(near, far);
  if (large) {
    drawAxes(pen, cluster, width, height);
  }
  pen.beginPath();
  pen.rect(0, 0, width, height);
  pen.clip();
  const size = large ? 3.4 : 1.5;
  for (const [letters, colour] of [[cluster.sketch.field, '#56b4e9'], [cluster.sketch.members, '#444']]) {
    pen.fillStyle = colour;
    points(letters).forEach(([x, y]) => drawStar(pen, x * width, y * height, width, size));
  }
  Object.assign(pen, { strokeStyle: '#d55e00', lineWidth: large ? 1.5 : 0.9, lineJoin: 'round' });
  for (const stretch of cluster.sketch.curve.split(' ')) {
    pen.beginPath();
    points(stretch).forEach(([x, y]) => pen.lineTo(x * width, y * height));
    pen.stroke();
  }
  return canvas;
}
