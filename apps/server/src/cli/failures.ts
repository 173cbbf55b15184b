interface SystemError extends NodeJS.ErrnoException {
  address?: string;
  port?: number;
  hostname?: string;
}

/** One line that says why the program cannot go on, and what to do about it. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { code, syscall, address, port, hostname, path, message } = error as SystemError;

  if (syscall === 'getaddrinfo') return `The host name ${hostname} is unknown. Check --host.`;
  if (path) return `Cannot use ${path} (${code}). Check --data-dir, its permissions and its disk.`;

  const [protocol, flag] = syscall === 'bind' ? ['UDP', '--trap-'] : ['TCP', '--'];
  switch (code) {
    case 'EADDRINUSE':
      return `${protocol} port ${port} on ${address} is already in use. Choose another with ${flag}port.`;
    case 'EACCES':
      return `This user may not open ${protocol} port ${port}. Choose one above 1023 with ${flag}port.`;
    case 'EADDRNOTAVAIL':
      return `${address} is not an address of this machine. Check ${flag}host.`;
    default:
      return message.replace(/\s*\n\s*/g, ' ');
  }
}
