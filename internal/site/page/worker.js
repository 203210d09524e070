// Runs the program that the first message brings. The program then takes the messages over.
onmessage = async ({ data: program }) => {
  setInterval(() => postMessage({ kind: "pulse" }), 250);
  try {
    const go = new Go();
    await go.run(await WebAssembly.instantiate(program, go.importObject));
  } finally {
    postMessage({ kind: "exit" });
  }
};
