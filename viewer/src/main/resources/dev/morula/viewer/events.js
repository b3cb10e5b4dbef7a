/**
 * @typedef {{id: number, width: number, height: number, rotation: number}} Display
 * @typedef {{name: string, state: string, pid: number}} Activity
 * @typedef {{id: number, display: number, home: boolean, activities: Activity[]}} Task
 * @typedef {{pid: number, name: string, importance: string, adj: number}} Process
 * @typedef {{pid: number, process: string, stack: string}} Crash
 * @typedef {{night: boolean, displays: Display[], tasks: Task[], processes: Process[], crashes: Crash[]}} Overview
 *
 * @typedef {{battery: number, plugged: boolean, airplaneMode: boolean, location: boolean, locale: string, fontScale: number}} Controls
 * @typedef {{uid: number, name: string, system: boolean}} App
 * @typedef {{pid: number, process: string, reason: string, timeMillis: number}} Hang
 * @typedef {{uid: number, what: string, count: number}} Missing
 * @typedef {{controls: Controls, clip: number, apps: App[], hangs: Hang[], missing: Missing[]}} State
 *
 * @typedef {{uid: number, pid: number, level: string, tag: string, message: string, text: string}} Line
 * @typedef {{log: Line[], snapshots: string[], time: string, overview?: Overview, state?: State}} Look
 */

let position = '0';

/**
 * The device as it is now, and what it has logged since the last look. Events.java has the format.
 * @returns {Promise<Look>}
 */
export async function look() {
  const response = await fetch(`events?${position}`);
  const body = await response.text();
  if (!response.ok) throw new Error(body);
  /** @type {Look} */
  const seen = { log: [], snapshots: [], time: '' };
  let uid = 0;
  for (const line of body.split('\n')) {
    const rest = line.slice(1);
    if (/^\d/.test(line)) seen.log.push(logLineOf(line, uid));
    else if (line[0] === 'u') uid = Number(rest);
    else if (line[0] === '{') seen.overview = JSON.parse(line);
    else if (line[0] === 'v') seen.state = JSON.parse(rest);
    else if (line[0] === 's') seen.snapshots.push(rest);
    else if (line[0] === 't') seen.time = rest;
    else if (line[0] === 'p') position = rest;
  }
  return seen;
}

/**
 * @param {string} fields
 * @param {number} uid
 * @returns {Line}
 */
function logLineOf(fields, uid) {
  const [time, pid, thread, level, tag, ...pieces] = fields.split('\0');
  const message = pieces.join(' ');
  const text = `${time} ${pid.padStart(5)} ${thread.padStart(5)} ${level} ${tag}: ${message}`;
  return { uid, pid: Number(pid), level, tag, message, text };
}
