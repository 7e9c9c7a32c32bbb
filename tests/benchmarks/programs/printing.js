run(() => {
  let lines = [];
  for (let n = 0; n < 1000000; n++) {
    lines.push(`line ${n} has the square ${n * n}`);
    if (lines.length === 250) {
      console.log(lines.join("\n"));
      lines = [];
    }
  }
  return 1000000;
});
