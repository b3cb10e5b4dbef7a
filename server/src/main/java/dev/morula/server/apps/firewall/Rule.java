package dev.morula.server.apps.firewall;

import dev.morula.server.packages.parsing.ComponentKind;
import java.util.function.Predicate;

record Rule(ComponentKind kind, boolean block, boolean log, Predicate<Attempt> applies) {}
