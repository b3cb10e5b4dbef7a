package dev.morula.device;

/** What a script printed, and how it ended. */
public record ShellResult(int exitCode, String out, String err) {}
