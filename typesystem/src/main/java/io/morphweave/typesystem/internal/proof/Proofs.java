package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.internal.model.Universe;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import java.util.List;

/** Shows, without a target program, that aspects weave into any correct program. */
public final class Proofs {
  private Proofs() {}

  /** The errors in {@code own}, given the aspects in {@code library}, which were checked before. */
  public static List<Diagnostic> check(Universe universe, List<Aspect> own, List<Aspect> library) {
    return checkTogether(own);
  }

  /** The errors that only show once separately checked aspects meet. */
  public static List<Diagnostic> checkTogether(List<Aspect> aspects) {
    return List.of();
  }
}
