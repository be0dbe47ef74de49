package io.morphweave.it;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds each module to what it may depend on. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.morphweave");

    private static final String[] EVERYWHERE = {"java..", "javax..", "org.jspecify.."};

    enum Part {
        TYPESYSTEM("io.morphweave.typesystem"),
        RUNTIME("io.morphweave.runtime"),
        ASPECT_LANG("io.morphweave.lang", "io.morphweave.typesystem..", "io.morphweave.runtime..", "org.eclipse.jdt.."),
        WEAVER("io.morphweave.weaver", "io.morphweave.typesystem..", "io.morphweave.runtime..", "javassist.."),
        CLI(
                "io.morphweave.cli",
                "io.morphweave.lang..",
                "io.morphweave.weaver..",
                "io.morphweave.typesystem..",
                "org.jetbrains.java.decompiler..",
                "picocli.."),
        ASPECTS(
                "io.morphweave.aspects",
                "io.morphweave.runtime..",
                "com.github.benmanes.caffeine..",
                "io.micrometer.."),
        JUNIT(
                "io.morphweave.junit",
                "io.morphweave.weaver..",
                "io.morphweave.typesystem..",
                "io.morphweave.runtime..",
                "org.junit..",
                "org.opentest4j.."),
        MAVEN_PLUGIN(
                "io.morphweave.maven",
                "io.morphweave.lang..",
                "io.morphweave.weaver..",
                "io.morphweave.typesystem..",
                "org.apache.maven..",
                "org.codehaus.plexus..",
                "org.eclipse.aether..");

        private final String root;
        private final String[] allowed;

        Part(String root, String... allowed) {
            this.root = root;
            this.allowed = allowed;
        }

        String packages() {
            return root + "..";
        }
    }

    @ParameterizedTest
    @EnumSource
    void dependsOnlyOnWhatItMay(Part part) {
        classes()
                .that()
                .resideInAPackage(part.packages())
                .should()
                .onlyDependOnClassesThat(resideInAPackage(part.packages())
                        .or(resideInAnyPackage(EVERYWHERE))
                        .or(resideInAnyPackage(part.allowed)))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @EnumSource(names = {"CLI", "JUNIT", "MAVEN_PLUGIN"})
    void aToolUsesOnlyFacades(Part tool) {
        noClasses()
                .that()
                .resideInAPackage(tool.packages())
                .should()
                .dependOnClassesThat(
                        resideInAPackage("io.morphweave..internal..").and(resideOutsideOfPackage(tool.packages())))
                .check(PRODUCT);
    }

    @Test
    void everyClassBelongsToAModule() {
        String[] packages = Stream.of(Part.values()).map(Part::packages).toArray(String[]::new);
        classes().should().resideInAnyPackage(packages).check(PRODUCT);
    }
}
