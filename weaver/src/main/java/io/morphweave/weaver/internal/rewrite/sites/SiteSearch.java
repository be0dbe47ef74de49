package io.morphweave.weaver.internal.rewrite.sites;

import io.morphweave.weaver.internal.bytecode.PoolReader;
import java.util.ArrayList;
import io.morphweave.typesystem.internal.model.ClassDef;
import javassist.bytecode.ClassFile;
import io.morphweave.typesystem.Code;
import javassist.bytecode.ConstPool;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.model.Flags;
import java.util.HashMap;
import java.util.HashSet;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.List;
import java.util.Map;
import io.morphweave.typesystem.internal.model.Member;
import javassist.bytecode.MethodInfo;
import org.jspecify.annotations.Nullable;
import javassist.bytecode.Opcode;
import java.util.Optional;
import io.morphweave.runtime.internal.Originals;
import io.morphweave.typesystem.internal.plan.Planner;
import java.util.Set;
import io.morphweave.typesystem.internal.model.Universe;
import javassist.bytecode.BadBytecode;
import javassist.bytecode.CodeIterator;
/** Finds the instructions of one class that {@code call}, {@code get} and {@code set} advice applies to. */
public final class SiteSearch {
  private final ClassFile file;
  private final ClassDef definition;
  private final PoolReader pool;
  private final Chains chains;
  /** By opcode and constant, so that each access is decided once. */
  private final Map<Integer, Optional<Chain>> decided = new HashMap<>();

  /** @param diagnostics receives the warnings of skipped matches */
  public SiteSearch(ClassFile file, ClassDef definition, Universe universe, Planner planner, List<Diagnostic> diagnostics) {
    this.file = file;
    this.definition = definition;
    this.pool = new PoolReader(file);
    this.chains = new Chains(definition, universe, planner, diagnostics);
  }

  /** The sites of a class that is not woven. */
  public List<AdvisedSite> inAllCode() {
    return in(file.getMethods());
  }

  /** The sites that a woven class still shows, leaving out the code that aspects gave it. */
  public List<AdvisedSite> inWrittenCode() {
    Set<String> present = new HashSet<>();
    for (MethodInfo method : file.getMethods()) {
      present.add(method.getName() + method.getDescriptor());
    }
    Set<String> written = new HashSet<>();
    for (Member member : definition.members()) {
      if (!present.contains(Originals.movedName(member.name()) + member.descriptor())) {
        written.add(member.name() + member.descriptor());
      }
    }
    List<MethodInfo> methods = new ArrayList<>();
    for (MethodInfo method : file.getMethods()) {
      String name = method.getName();
      boolean isLambdaOrMoved = name.startsWith("lambda$") && !name.startsWith("lambda$aspect$");
      if (!method.isMethod() || isLambdaOrMoved || name.endsWith(Chain.ORIGINAL) || written.contains(name + method.getDescriptor())) {
        methods.add(method);
      }
    }
    return in(methods);
  }

  private List<AdvisedSite> in(List<MethodInfo> methods) {
    List<AdvisedSite> sites = new ArrayList<>();
    for (MethodInfo method : methods) {
      // A call through a bridge has had its advice where it was made, and JaCoCo's code is no part of the program.
      if (method.getCodeAttribute() != null && (method.getAccessFlags() & Flags.BRIDGE) == 0 && !method.getName().equals("$jacocoInit")) {
        try {
          search(method, sites);
        } catch (BadBytecode e) {
          throw new DiagnosticException(Code.BAD_INPUT, "the class file of " + definition + " is damaged");
        }
      }
    }
    return sites;
  }

  private void search(MethodInfo method, List<AdvisedSite> sites) throws BadBytecode {
    int firstWrite = method.isConstructor() ? lastSuperCall(method) : 0;
    boolean isDeserialiser = method.getName().equals(MethodReferences.DESERIALISER);
    for (CodeIterator code = method.getCodeAttribute().iterator(); code.hasNext(); ) {
      int offset = code.next();
      int opcode = code.byteAt(offset);
      boolean isReference = opcode == Opcode.INVOKEDYNAMIC;
      boolean isAccess = opcode >= Opcode.GETSTATIC && opcode <= Opcode.INVOKEINTERFACE;
      boolean isEarlyWrite = offset < firstWrite && (opcode == Opcode.PUTFIELD || opcode == Opcode.PUTSTATIC);
      if (isReference || (isAccess && !isEarlyWrite && !isDeserialiser)) {
        int index = code.u16bitAt(offset + 1);
        Chain chain = chainOf(opcode, index);
        if (chain != null) {
          sites.add(new AdvisedSite(method, offset, chain, isReference ? pool.indy(index) : null));
        }
      }
    }
  }

  private @Nullable Chain chainOf(int opcode, int index) {
    int key = index << Byte.SIZE | opcode;
    Optional<Chain> known = decided.get(key);
    if (known == null) {
      known = Optional.ofNullable(opcode == Opcode.INVOKEDYNAMIC ? chains.of(pool.indy(index)) : chains.of(pool.member(opcode, index)));
      decided.put(key, known);
    }
    return known.orElse(null);
  }

  /** Where {@code super(...)} or {@code this(...)} stands: a constructor call that no {@code new} waits for. */
  private int lastSuperCall(MethodInfo constructor) throws BadBytecode {
    ConstPool constants = file.getConstPool();
    int place = Integer.MAX_VALUE;
    int waiting = 0;
    for (CodeIterator code = constructor.getCodeAttribute().iterator(); code.hasNext(); ) {
      int offset = code.next();
      int opcode = code.byteAt(offset);
      if (opcode == Opcode.NEW && isOwnOrSuper(constants.getClassInfo(code.u16bitAt(offset + 1)))) {
        waiting++;
      } else if (opcode == Opcode.INVOKESPECIAL) {
        Instruction.MemberOp call = pool.member(opcode, code.u16bitAt(offset + 1));
        if (call.name().equals(MethodInfo.nameInit) && isOwnOrSuper(call.owner().replace('/', '.'))) {
          place = waiting == 0 ? offset : place;
          waiting = Math.max(0, waiting - 1);
        }
      }
    }
    return place;
  }

  private boolean isOwnOrSuper(String className) {
    return className.equals(file.getName()) || className.equals(file.getSuperclass());
  }
}
