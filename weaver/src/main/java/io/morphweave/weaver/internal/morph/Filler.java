package io.morphweave.weaver.internal.morph;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.format.AspectFormat;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.InstanceLinker;
import io.morphweave.typesystem.internal.morph.Instantiation;
import io.morphweave.typesystem.internal.plan.AddedMethod;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.weaver.internal.rewrite.OwnMethods;
import io.morphweave.weaver.internal.seal.Family;
import io.morphweave.weaver.internal.seal.OpenClass;
import io.morphweave.weaver.internal.template.Specialiser;
import io.morphweave.weaver.internal.template.Templates;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;

/** Gives the copies of a pattern class their generated members, and links the sites of their ordinary code. */
final class Filler {
    private final Instantiation instance;
    private final Map<String, byte[]> copies;
    private final Universe universe;
    private final Planner weave;
    private final InstanceLinker linker;
    private final Templates templates;
    /** The {@code for} members, whose templates are now in the instance's own class. */
    private final Aspect members;

    private final List<String> reliances = new ArrayList<>();

    Filler(
            Instantiation instance,
            Map<String, byte[]> copies,
            Universe universe,
            Planner weave,
            InstanceLinker linker) {
        this.instance = instance;
        this.copies = copies;
        this.universe = universe;
        this.weave = weave;
        this.linker = linker;
        this.templates = new Templates(copies::get);
        Aspect written = instance.pattern().members();
        this.members = new Aspect(instance.name(), written.sourceFile(), written.blocks(), written.sites());
    }

    Map<String, byte[]> run() {
        Map<String, byte[]> filled = new TreeMap<>();
        copies.forEach((name, bytes) -> filled.put(name, fill(name, OpenClass.parse(bytes))));
        byte[] outermost = Objects.requireNonNull(filled.remove(instance.name()));
        filled.put(instance.name(), Leftovers.drop(outermost, List.copyOf(filled.values()), reliances));
        return filled;
    }

    private byte[] fill(String name, ClassFile file) {
        ClassDef definition = Objects.requireNonNull(universe.find(name));
        InstanceLinks links = new InstanceLinks(file, linker, weave);
        Specialiser specialiser = new Specialiser(file, definition, templates, weave, universe).linkingBy(links);
        AttributeInfo sites = file.removeAttribute(Family.SITES_ATTRIBUTE);
        if (sites != null) {
            specialiser.linkUses(AspectFormat.readSites(sites.get(), name), linker.ofOrdinaryCode());
        }
        if (name.equals(instance.name())) {
            instance.fields().forEach(field -> GeneratedFields.add(file, specialiser, field, moved(field.match())));
            List<AddedMethod> methods = instance.methods().stream()
                    .map(method -> new AddedMethod(
                            moved(method.match()),
                            method.name(),
                            method.plainName(),
                            method.signature(),
                            method.flags()))
                    .toList();
            OwnMethods.add(file, definition, universe, specialiser, methods, instance.bridges());
            instance.fields().forEach(field -> links.requireInterfaces(field.match()));
            instance.methods().forEach(method -> links.requireInterfaces(method.match()));
            reliances.addAll(links.reliances());
        }
        links.finish(specialiser.writer());
        specialiser.deserialiser().addMovedReferences();
        specialiser.finish();
        return OpenClass.write(file);
    }

    private Match moved(Match match) {
        return new Match(
                new Rule(members, match.rule().block(), match.declaration()),
                match.target(),
                match.member(),
                match.bindings());
    }
}
