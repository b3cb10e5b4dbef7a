package dev.morula.server.apps.process;

/**
 * The process that is to start with the debugger's agent.
 *
 * @param waits whether it runs no code of the app's until a debugger has attached
 * @param persistent whether that holds for every start, and not only for the next
 */
public record DebugApp(String processName, boolean waits, boolean persistent) {}
