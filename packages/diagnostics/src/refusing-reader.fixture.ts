/** A simulator that takes no command which matches `pattern`: it gets an unknown one in its place. */
export function refusingReader(sim, pattern) {
  return {
    name: sim.name,
    async open(receiver, signal) {
      const link = await sim.open(receiver, signal);
      const isRefused = (bytes) => pattern.test(Buffer.from(bytes).toString('latin1').trim());
      return {
        write: (bytes) => link.write(isRefused(bytes) ? Buffer.from('ZZ\r') : bytes),
        close: () => link.close(),
      };
    },
  };
}
