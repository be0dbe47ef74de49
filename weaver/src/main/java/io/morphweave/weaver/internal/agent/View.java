package io.morphweave.weaver.internal.agent;

import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Planner;

/** The classes as one weave sees them, and the planner that works on them. */
record View(Universe universe, Planner planner) {}
