package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Decides which class holds each added field. */
final class FieldPlanner {
    private final Rules rules;
    private final Scope scope;
    private final Map<String, List<AddedField>> held = new ConcurrentHashMap<>();

    FieldPlanner(Rules rules, Scope scope) {
        this.rules = rules;
        this.scope = scope;
    }

    /** The fields that the class itself holds. */
    List<AddedField> of(ClassDef target) {
        if (rules.adds(Member.Kind.FIELD).isEmpty()) {
            return List.of();
        }
        List<AddedField> known = held.get(target.name());
        if (known == null) {
            known = plan(target);
            held.putIfAbsent(target.name(), known);
        }
        return known;
    }

    /** The field for this match, in its target or a supertype; null if no woven class holds it. */
    @Nullable
    AddedField fieldFor(Match match) {
        AddedField own = scope.contains(match.target()) ? among(of(match.target()), match) : null;
        return own != null ? own : inherited(match, scope.ancestors(match.target()));
    }

    private List<AddedField> plan(ClassDef target) {
        List<Scope.Ancestor> ancestors = scope.ancestors(target);
        List<AddedField> fields = new ArrayList<>();
        for (Rule rule : rules.adds(Member.Kind.FIELD)) {
            for (Match match : scope.served(rule, target)) {
                boolean onePerClass =
                        match.member() == null && match.declaration().is(Flags.STATIC);
                if (onePerClass || inherited(match, ancestors) == null) {
                    fields.add(generate(match));
                }
            }
        }
        return fields;
    }

    private @Nullable AddedField inherited(Match match, List<Scope.Ancestor> ancestors) {
        for (Scope.Ancestor ancestor : ancestors) {
            AddedField field = among(of(ancestor.definition()), match);
            if (field != null) {
                return field;
            }
        }
        return null;
    }

    private static @Nullable AddedField among(List<AddedField> fields, Match wanted) {
        Member member = wanted.member();
        for (AddedField field : fields) {
            Member other = field.match().member();
            if (field.match().rule().isSame(wanted.rule())
                    && (member == null || (other != null && member.isSameDeclaration(other)))) {
                return field;
            }
        }
        return null;
    }

    private static AddedField generate(Match match) {
        Declaration declaration = match.declaration();
        Member member = match.member();
        String plain = Mangling.plainName(match);
        String origin = member == null ? "" : " " + member.owner() + "." + member.name() + member.descriptor();
        String accessor = Mangling.suffixed(plain, match.target().name() + origin);
        boolean isPlain = member == null && !declaration.is(Flags.PRIVATE);
        // Never final in the class file, since it may be initialised at first use.
        int flags = (declaration.flags() & (Flags.STATIC | Flags.VOLATILE))
                | Flags.TRANSIENT
                | (isPlain ? Flags.PUBLIC : Flags.PRIVATE | Flags.SYNTHETIC);
        Type type = GeneratedSignature.of(declaration, member, match.bindings()).result();
        return new AddedField(match, isPlain ? plain : accessor, accessor, type, flags);
    }
}
