package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.model.Member;
import java.util.List;

/** A method that the class declares, with its advice, outermost first. */
public record AdvisedMethod(Member method, List<Match> advice) {}
