// Runs a WebAssembly program, with its port on standard input and output.

const fs = require("fs");
const input = fs.readFileSync(0);
const output = [];
let position = 0;

const port = {
    get: () => input[position++] ?? 255,
    put: (byte) => output.push(byte),
    exit: (status) => {
        fs.writeFileSync(1, Buffer.from(output));
        process.exit(status);
    },
};
new WebAssembly.Instance(new WebAssembly.Module(fs.readFileSync(process.argv[2])), { port }).exports.start();
