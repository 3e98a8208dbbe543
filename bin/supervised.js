// Loaded ahead of the web server and the worker by the command that starts them.
import cluster from "node:cluster";
import { subscribe } from "node:diagnostics_channel";

// Not for the processes that this one starts in turn, as `next dev` does.
process.execArgv = [];

// If that command is killed outright, stop as if asked to, and leave no orphan on the port.
process.once("disconnect", () => process.kill(process.pid));
// A process that shares a port gets its connections over this channel, and would otherwise be cut off when it closes.
if (cluster.isWorker) cluster.worker.exitedAfterDisconnect = true;
else process.channel?.unref();

// Next waits for every connection to close, but browsers and proxies keep spare ones open with no request on them.
const sockets = new Set();
subscribe("net.server.socket", ({ socket }) => {
  if (sockets.size === 0) for (const signal of ["SIGINT", "SIGTERM"]) process.off(signal, drain).once(signal, drain);
  sockets.add(socket);
  socket.once("close", () => sockets.delete(socket));
});

function drain() {
  setInterval(() => {
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
    for (const server of new Set([...sockets].map((socket) => socket.server))) server?.closeIdleConnections?.();
  }, 50).unref();
}
