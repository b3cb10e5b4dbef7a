package dev.morula.server.firewall;

import dev.morula.server.pm.ComponentKind;
import java.util.function.Predicate;

record Rule(ComponentKind kind, boolean block, boolean log, Predicate<Attempt> applies) {}
