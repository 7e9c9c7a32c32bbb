run(() => {
  const random = new Random(7);
  let total = 0;
  for (let i = 0; i < 20; i++) {
    let text = "";
    for (let id = 0; id < 20000; id++) {
      let name = "";
      for (let left = 3 + random.below(6); left > 0; left--) name += String.fromCharCode(97 + random.below(26));
      text += `${id},${name} ${name},${random.below(1000)}\n`;
    }
    for (const line of text.trimEnd().split("\n")) {
      const fields = line.split(",");
      total += Number(fields[2]);
      for (const c of fields[1].toUpperCase()) if (c === "E") total++;
      total += fields[1].split(" ").length;
    }
  }
  return total;
});
