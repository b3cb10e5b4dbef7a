package dev.morula.server.windows.start;

import dev.morula.server.windows.task.ActivityRecord;

/** What a start does within a task that has activities. */
sealed interface Placement {
  /** Puts the new activity on top. */
  record Add() implements Placement {}

  /** Finishes the task's activities, and makes the new one its root. */
  record ClearTask() implements Placement {}

  /** Finishes an old instance and everything above it, and puts the new activity there. */
  record Replace(ActivityRecord existing) implements Placement {}

  /** Finishes everything above an instance, and gives it the intent. */
  record ClearAbove(ActivityRecord existing) implements Placement {}

  /** Moves an instance to the top, and gives it the intent. */
  record Reorder(ActivityRecord existing) implements Placement {}

  /** Shows the task as it is. The intent goes nowhere. */
  record ShowTask() implements Placement {}
}
