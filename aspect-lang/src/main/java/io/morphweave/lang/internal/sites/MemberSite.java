package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.headers.Template;
import io.morphweave.lang.internal.interfaces.Gains;
import io.morphweave.lang.internal.interfaces.Reliance;
import io.morphweave.lang.internal.jdt.ModelTypes;
import io.morphweave.lang.internal.stubs.Stub;
import io.morphweave.lang.internal.stubs.Stubs;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.plan.Candidate;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.NameReference;
import org.eclipse.jdt.internal.compiler.lookup.Binding;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** A use of a matched, added or unadvised member. Its receiver's type decides the candidates. */
abstract class MemberSite extends StubSite {
    /** The one name of all members of these stubs, so that none collides with one of Object's. */
    private static final String SELECTOR = "member";

    final MemberName member;

    /** Whether the use is, for now or for good, left to Java. */
    boolean isPlain;

    private String inClass;
    private @Nullable Selection selection;
    private Gains.@Nullable Gain through;
    private boolean isSettled;

    /** @param stub null if the use can't be served */
    private record Selection(
            Type receiver,
            List<Candidate> found,
            List<Candidate> usable,
            @Nullable Stub stub) {}

    MemberSite(int number, Place place, MemberName member) {
        super(number, place, member.span(), member.kind(), SELECTOR);
        this.member = member;
        this.inClass = place.topLevel();
    }

    @Override
    @Nullable
    Stub stub() {
        if (isPlain) {
            return null;
        }
        if (selection != null && selection.stub() != null) {
            return selection.stub();
        }
        return selection != null && isSettled ? Stubs.empty(shape) : Stubs.permissive(shape);
    }

    /** Until now, a receiver without the member may have been the result of an undecided site. */
    @Override
    public void settle(Round round) {
        isSettled = true;
    }

    /** Looks the member up on the receiver, and gives the use back to Java if it is Java's. */
    final void select(Round round, Type receiver, boolean staticOnly) {
        List<Candidate> found = find(round, receiver);
        through = null;
        if (found.isEmpty() && member.isPrefixed() && selectThroughInterface(round, receiver, staticOnly)) {
            return;
        }
        boolean javaWins =
                (found.isEmpty() || member.original() || member.name().isVariable()) && isJavas(round, receiver, found);
        if (javaWins) {
            isPlain = true;
            return;
        }
        List<Candidate> usable = found.stream()
                .filter(candidate -> !staticOnly || isStatic(candidate))
                .toList();
        boolean isAmbiguous = member.kind() == Member.Kind.FIELD && member.isPrefixed() && usable.size() > 1;
        Stub stub = usable.isEmpty() || isAmbiguous || MissingBounds.in(usable, round.universe()) != null
                ? null
                : round.stubs().of(shape, receiver, usable);
        selection = new Selection(receiver, found, usable, stub);
    }

    /** A stub of this name with the members that the use is likely to mean, Java's own included; null if it has none. */
    final @Nullable Stub stubAhead(Round round, Type receiver, String name) {
        List<Candidate> likely = receiver instanceof Primitive
                ? List.of()
                : Stream.concat(
                                Stream.of(receiver),
                                round.gainsOf(place, receiver).stream().map(Gains.Gain::type))
                        .map(type -> likelyMembers(round, type))
                        .filter(found -> !found.isEmpty())
                        .findFirst()
                        .orElse(List.of());
        return likely.isEmpty() || MissingBounds.in(likely, round.universe()) != null
                ? null
                : round.stubs().of(new Stubs.Shape(name, shape.template(), shape.kind(), SELECTOR), receiver, likely);
    }

    private List<Candidate> likelyMembers(Round round, Type receiver) {
        List<Candidate> found = round.find(place, inClass, receiver, member);
        String spelling = member.toString().replace('#', '$');
        return !found.isEmpty() || member.name().isVariable()
                ? found
                : round.universe().members(receiver, member.kind()).stream()
                        .filter(own -> own.name().equals(spelling))
                        .map(own -> new Candidate(
                                new Operation.MemberUse(
                                        receiver,
                                        own.kind(),
                                        member.name(),
                                        own.signature().parameters(),
                                        false),
                                own.signature(),
                                own.flags() & Flags.VARARGS))
                        .toList();
    }

    /** The member may be one of an added interface, or one that is added to that. */
    private boolean selectThroughInterface(Round round, Type receiver, boolean staticOnly) {
        for (Gains.Gain gain : round.gainsOf(place, receiver)) {
            if (member.isInInterfaceOf(round.universe(), gain.type())
                    || !find(round, gain.type()).isEmpty()) {
                select(round, gain.type(), staticOnly);
                through = gain;
                return true;
            }
        }
        return false;
    }

    /** Null unless the member is one that the receiver has only through an added interface. */
    final @Nullable Reliance reliance() {
        Template body = place.morph() == null ? place.template() : null;
        return through == null ? null : new Reliance(place.topLevel(), body, through.use(), place.position(span));
    }

    boolean isJavas(Round round, Type receiver, List<Candidate> found) {
        if (member.isPrefixed()) {
            return found.isEmpty()
                    && (member.isGeneratedIn(round.universe(), receiver)
                            || member.isInInterfaceOf(round.universe(), receiver));
        }
        if (member.name().isVariable() && !found.isEmpty()) {
            return false;
        }
        // On a known class, Java can explain best what is wrong with an ordinary name.
        boolean isOrdinary = !member.original() && !member.name().isVariable() && !(receiver instanceof TypeVar);
        return (isOrdinary && !receiver.equals(ClassType.OBJECT))
                || receiver instanceof ArrayType
                || !member.javaMembers(round.universe(), receiver).isEmpty();
    }

    List<Candidate> find(Round round, Type receiver) {
        Evidence.Occurrence occurrence = occurrence(round);
        BlockScope scope = occurrence == null ? null : occurrence.scope();
        if (scope != null) {
            inClass = ModelTypes.nameOf(scope.enclosingSourceType());
        }
        return receiver instanceof Primitive ? List.of() : round.find(place, inClass, receiver, member);
    }

    final List<Candidate> candidates() {
        return selection == null || selection.stub() == null ? List.of() : selection.usable();
    }

    static boolean isStatic(Candidate candidate) {
        return (candidate.flags() & Flags.STATIC) != 0;
    }

    /** The class that the receiver names, if it is a name and no variable's. */
    static @Nullable Type typeNamedBy(Evidence.Occurrence occurrence, Round round) {
        Expression receiver = occurrence.receiver();
        BlockScope scope = occurrence.scope();
        if (scope == null || !(receiver instanceof NameReference name) || !isNoVariable(receiver)) {
            return null;
        }
        Binding found = scope.getTypeOrPackage(name.getName());
        if (!(found instanceof TypeBinding type)
                || !CharOperation.equals(type.sourceName(), name.getName()[name.getName().length - 1])) {
            return null;
        }
        return round.typeOf(type.isGenericType() ? scope.environment().convertToRawType(type, true) : type);
    }

    static boolean isNoVariable(Expression receiver) {
        return receiver instanceof NameReference name && name.binding != null && !name.binding.isValidBinding();
    }

    /** Whether the receiver is {@code super}. */
    boolean isSuper() {
        return false;
    }

    /** Whether this round got as far as the receiver. If not, an earlier mistake is in the way. */
    abstract boolean isReached(Round round);

    @Override
    @Nullable
    Diagnostic failure(Round round) {
        if (isPlain || selection == null || selection.stub() != null || !isReached(round)) {
            return null;
        }
        Position position = place.position(span);
        if (selection.found().isEmpty()) {
            return Explanations.absent(place, member, selection.receiver(), isSuper(), round);
        }
        if (selection.usable().isEmpty()) {
            return Diagnostic.error(
                    Code.JAVA, position, member + " is not static, so it needs an instance of " + selection.receiver());
        }
        if (member.kind() == Member.Kind.FIELD && selection.usable().size() > 1) {
            return Diagnostic.error(
                            Code.JAVA,
                            position,
                            member + " is ambiguous: " + selection.receiver() + " has one for each overload of "
                                    + member.name().base())
                    .withFix("use it in the block that adds it, where the match tells which one is meant");
        }
        ClassType missing = MissingBounds.in(selection.usable(), round.universe());
        return missing == null
                ? Explanations.unnameable(position, member.toString())
                : Diagnostic.error(
                        Code.JAVA, position, "the method " + member + " refers to the missing type " + missing);
    }

    @Override
    Diagnostic inapplicable(String argumentTypes) {
        Type receiver = selection == null ? ClassType.OBJECT : selection.receiver();
        return Explanations.inapplicable(place.position(span), member, receiver, argumentTypes, candidates());
    }
}
